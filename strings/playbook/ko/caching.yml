name: 캐시
words: 캐시, 캐싱, cache
hints: ttl, 무효화, 반복 조회, 느림
unless: 캐시백, 캐시 충전
on: [command, api, job, screen, library]
failures: []
rules:
  - keyword: must
    text: 사용자가 원본 손실 없이 캐시를 우회하거나 비울 수 있게 한다.
  - keyword: must
    text: 캐시 용량에 상한을 두고 가장 오래 쓰지 않은 항목부터 지운다.
  - keyword: must_not
    text: 시스템은 캐시된 비공개 데이터를 다른 사용자에게 제공하지 않는다.
    on: [api, screen]
    needs: people
edges:
  - situation: 캐시한 뒤 원본이 바뀐 경우
    handling: 이전 결과는 명시된 유효 기간까지만 제공한다
noGos: []
consider:
  - 캐시는 언제 무효가 되나요?
  - 재시작 뒤에도 남나요?
question: 결과가 얼마나 오래되면 피해가 생기나요?
