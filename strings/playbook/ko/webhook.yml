name: 웹훅
words: 웹훅, 웹 훅, 웹후크, webhook, http 콜백
hints: 페이로드, 이벤트, 서명, url, 서버
unless: 재전송
on: [webhook, api, screen]
failures:
  - title: 인증되지 않은 수신
    given: 들어온 요청의 비밀 값이 없거나 틀렸다
    when: 시스템이 요청을 받는다
    outcome: 시스템은 거부하고 아무것도 바꾸지 않는다
    if: 인커밍, 인바운드, 웹훅 수신
    rules:
      - keyword: must
        text: 거부 사유를 기록한다.
  - title: 수신 서버 장애
    given: 수신 서버가 응답하지 않거나 오류를 낸다
    when: 시스템이 이벤트를 보낸다
    outcome: 시스템은 실패로 기록하고 간격을 늘려 정해진 횟수만큼 재전송한다
    rules:
      - keyword: must_not
        text: 전송 실패는 원래 작업을 막거나 되돌리지 않는다.
rules:
  - keyword: must
    text: 이벤트마다 종류, 발생 시각, 재전송해도 같은 식별자를 포함한다.
  - keyword: must
    text: 수신 측이 공유 비밀 값으로 발신자를 검증할 수 있게 한다.
  - keyword: must
    text: 사용자가 최근 전송 내역과 결과를 조회할 수 있게 한다.
edges:
  - situation: 수신 서버가 며칠째 실패하는 경우
    handling: 웹훅을 끄고 등록한 사람에게 알린다
    unless: 인커밍, 인바운드, 웹훅 수신
  - situation: 일괄 작업으로 많은 항목이 바뀐 경우
    handling: 항목별 이벤트를 대기열에 넣어 빠짐없이 보낸다
    if: 일괄, 대량
noGos:
  - subject: 페이로드 템플릿
    reason: 형식이 하나여야 호환성을 지킬 수 있다
    kind: deferred
    unless: 템플릿, 커스텀
consider:
  - 정확히 어떤 변경에 보내나요?
  - 전체 데이터인가요, 식별자만인가요?
question: 하루 동안 멈췄던 수신 서버는 놓친 이벤트를 어떻게 받나요?
