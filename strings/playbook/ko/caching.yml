name: 캐시
words: 캐시, 캐싱, cache
hints: ttl, 무효화, 반복 조회, 느림
unless: 캐시백, 캐시 충전
on: [command, api, job, screen, library]
failures:
  - title: 손상된 캐시
    given: 저장된 캐시를 읽을 수 없다
    when: 시스템이 캐시를 조회한다
    outcome: 시스템은 그 캐시를 쓰지 않고 원본에서 결과를 얻는다
    rules:
      - keyword: must
        text: 손상된 항목을 새 결과로 교체한다.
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
  - situation: 원본이 오류를 반환한 경우
    handling: 오류는 캐시하지 않고 다음에 다시 조회한다
noGos:
  - subject: 장비 간 캐시 공유
    reason: 접근 제어와 무효화를 따로 설계해야 한다
    kind: deferred
    unless: 공유, redis, 분산, 원격
consider:
  - 캐시는 언제 무효가 되나요?
  - 재시작 뒤에도 남나요?
  - 적중 여부는 어떻게 아나요?
question: 결과가 얼마나 오래되면 피해가 생기나요?
