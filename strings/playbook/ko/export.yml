name: 내보내기
words: 엑셀 출력, 엑셀 추출, export, 내보내기, 익스포트, 엑셀 다운로드, csv 다운로드, pdf 다운로드, pdf로 저장, 엑셀로 저장, 데이터 추출, csv export, 엑셀로 다운, 엑셀로 받, 엑셀로 내려, 엑셀 파일로, csv로 다운, csv로 받, csv로 저장, excel 다운로드, 엑셀 저장, 내보내는
hints: 다운로드, 엑셀, csv, pdf, 추출, 파일로, export
unless: 모듈 export, default export, 환경 변수, 멤버 내보내기, 강퇴
on: [screen, command, api, job]
failures: []
rules:
  - keyword: must
    text: 화면에 보이는 페이지만이 아니라 현재 조건에 맞는 전체를 내보낸다.
    on: [screen]
    if: 목록, 내역, 필터, 명단, 엑셀, csv
  - keyword: must
    text: 첫 행에 열 이름을 넣고, 스프레드시트에서 열어도 한글이 깨지지 않게 저장한다.
    if: csv, 엑셀
  - keyword: must_not
    text: 사용자에게 조회 권한이 없는 데이터는 파일에 넣지 않는다.
    if: 권한, 역할, 팀, 관리자, 비공개
candidates:
  empty:
    handling: 내보낼 데이터가 없다고 알리고 파일을 만들지 않는다
    if: 목록, 내역, 엑셀, csv, 기록, 데이터
edges:
  - situation: 값에 쉼표, 따옴표, 줄바꿈이 있다
    handling: 한 셀에 그대로 들어가도록 따옴표로 감싼다
    if: csv
  - situation: 같은 이름의 파일이 이미 있다
    handling: 사용자가 선택한 경우에만 덮어쓴다
    on: [command]
noGos:
  - subject: 다른 파일 형식
    reason: 한 가지 형식으로 요청을 해결할 수 있다
    kind: deferred
    unless: 여러 형식, 다양한 형식
    if: csv, 엑셀, pdf, json, 마크다운
consider:
  - 전체를 내보내나요, 사용자가 고른 일부만 내보내나요?
question: 사람이 읽을 파일인가요, 프로그램이 읽어서 형식을 계속 지켜야 하는 파일인가요?
