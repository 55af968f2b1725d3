name: 정보 표시
words: 표시, 보여 주, 표기, 노출, 컬럼 추가
hints: 목록
with: 이름, 주소, 날짜, 상태, 작성자, 작성일, 제목, 번호, 버전, 가격, 닉네임, 정보, 여부, 컬럼
unless: 옵션, 설정, 숨기, 않, 팝업, 경고, 오류, 알림, 미리, 지도, 차트, 달력, 위젯, 비밀번호, 읽음, 개수, 상태 표시줄, 상태바
on: [screen]
broad: true
failures: []
rules: []
edges:
  - situation: 값이 자리에 비해 너무 길다
    handling: 말줄임표로 줄이고 다른 내용을 밀어내지 않는다
    if: 이름, 주소, 제목, 설명, 경로, 닉네임
noGos: []
consider: []
question: 이 화면을 보는 사람 중에 이 정보를 보면 안 되는 사람은 없나요?
