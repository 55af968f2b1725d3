name: 정보 표시
words: 표시, 보여 주, 표기, 노출, 컬럼 추가
hints: 목록
with: 이름, 주소, 날짜, 상태, 작성자, 작성일, 제목, 번호, 버전, 가격, 닉네임, 정보, 여부, 컬럼
unless: 옵션, 설정, 숨기, 않, 팝업, 경고, 오류, 알림, 미리, 지도, 차트, 달력, 위젯, 비밀번호, 읽음, 개수, 상태 표시줄, 상태바
on: [screen]
broad: true
failures:
  - title: 표시할 값이 없음
    given: 그 값이 없는 항목이 있다
    when: 사용자가 그 항목을 본다
    outcome: 시스템은 오류 없이 그 자리를 비워 둔다
    rules:
      - keyword: must
        text: 이 변경 전에 만든 항목도 값이 저장되어 있으면 표시한다.
rules: []
edges:
  - situation: 값이 자리에 비해 너무 길다
    handling: 말줄임표로 줄이고 다른 내용을 밀어내지 않는다
    if: 이름, 주소, 제목, 설명, 경로, 닉네임
  - situation: 화면이 좁다
    handling: 숨기지 않고 다음 줄에 표시한다
    if: 목록, 리스트, 현황, 컬럼
noGos:
  - subject: 이 값으로 정렬하거나 거르기
    reason: 보이기만 해도 항목을 구분할 수 있다
    kind: deferred
    if: 목록, 리스트, 컬럼
    unless: 정렬, 필터
consider:
  - 정확히 어디에 표시하고, 대신 빠지는 것이 있나요?
  - 글자로만 보여 주나요, 누르면 이동하나요?
prompts:
  rule: 이 화면을 보는 모든 사람에게 보여 주나요?
  no-go: 같은 항목이 나오는 화면 중 그대로 두는 곳은 어디인가요?
question: 이 화면을 보는 사람 중에 이 정보를 보면 안 되는 사람은 없나요?
