name: 내보내기
words: 내보내기, 내보낸다, 다운로드, 내려받, 엑셀, csv, pdf
failure:
  title: 내보내기가 실패한 경우
  given: 시스템이 파일을 끝까지 만들 수 없는 상태다
  when: 사용자가 내보내기를 요청한다
  outcome: 내보내기가 실패하고 오류 안내와 다시 시도 버튼이 표시된다
  rules:
    - keyword: must
      text: 시스템은 내보내기에 실패해도 선택한 조건을 유지한다.
    - keyword: must_not
      text: 시스템은 일부만 만들어진 파일을 제공하지 않는다.
rules:
  - keyword: must
    text: 시스템은 사용자가 볼 권한이 있는 데이터만 내보낸다.
  - keyword: must
    text: 시스템은 누가 언제 무엇을 내보냈는지 기록한다.
candidates:
  empty: 파일을 만들지 않고 내보낼 데이터가 없다고 안내한다
edges:
  - situation: 파일 생성이 30초를 넘김
    handling: 백그라운드에서 마저 만들고 24시간 동안 유효한 링크를 이메일로 보낸다
  - situation: 값이 스프레드시트 수식처럼 시작함
    handling: 수식이 아닌 텍스트로 기록한다
noGos:
  - subject: 정기 자동 내보내기
    reason: 수신자와 실패 알림을 따로 정해야 한다
    kind: deferred
    unless: 정기, 자동, 예약
  - subject: 내보낸 파일 다시 가져오기
    reason: 외부 데이터 검증은 별도 기능이다
    kind: deferred
    unless: 가져오기
question: 파일에 어떤 개인정보가 들어가고, 누가 내보낼 수 있나요?
