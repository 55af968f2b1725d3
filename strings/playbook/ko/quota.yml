name: 사용 한도
words: 쿼터, 할당량, 사용 한도, 사용량 제한, 용량 제한, 개수 제한, quota
hints: 한도, 최대, 초과
unless: 속도 제한, 글자 수 제한
on: [screen, api, job]
has: [people, admin]
failures:
  - title: 한도 초과
    given: 작업을 하면 한도를 넘는다
    when: 사용자가 작업을 시도한다
    outcome: 시스템은 거부하고 한도, 현재 사용량, 여유를 확보할 방법을 알린다
    rules:
      - keyword: must
        text: 관리자는 사용자별로 한도를 올릴 수 있다.
rules:
  - keyword: must
    text: 사용자가 한도에 닿기 전에 현재 사용량을 확인할 수 있게 한다.
  - keyword: must
    text: 한도에 닿아도 조회와 삭제는 허용한다.
    if: 용량, 저장, 업로드
  - keyword: must
    text: 사용량이 한도의 80%를 넘으면 한 번 알린다.
    if: 용량, 사용량
edges:
  - situation: 한도를 현재 사용량보다 낮춘 경우
    handling: 기존 것은 유지하고 추가만 거부한다
  - situation: 한도를 설정하지 않은 경우
    handling: 기존처럼 제한 없이 허용한다
noGos:
  - subject: 공간 확보를 위한 자동 삭제
    reason: 지워도 되는 것은 소유자만 안다
    kind: not-provided
    unless: 자동 삭제, 오래된
    if: 용량, 저장 공간
consider:
  - 사용자별인가요, 그룹별인가요?
  - 언제 초기화되나요?
question: 출시일에 이미 한도를 넘은 사람은 누구인가요?
