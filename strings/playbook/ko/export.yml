name: 내보내기
words: 엑셀 출력, 엑셀 추출, export, 내보내기, 익스포트, 엑셀 다운로드, csv 다운로드, pdf 다운로드, pdf로 저장, 엑셀로 저장, 데이터 추출, csv export, 엑셀로 다운, 엑셀로 받, 엑셀로 내려, 엑셀 파일로, csv로 다운, csv로 받, csv로 저장, excel 다운로드, 엑셀 저장, 내보내는
hints: 다운로드, 엑셀, csv, pdf, 추출, 파일로, export
unless: 모듈 export, default export, 환경 변수, 멤버 내보내기, 강퇴
on: [screen, command, api, job]
failures:
  - title: 내보내기가 도중에 멈춤
    given: 파일을 끝까지 쓸 수 없다
    when: 사용자가 내보내기를 실행한다
    outcome: 시스템은 실패를 알리고 불완전한 파일을 제공하지 않는다
    on: [command, job]
    rules:
      - keyword: must_not
        text: 내보내기에 실패하면 같은 이름의 이전 파일을 덮어쓰지 않는다.
  - title: 내보내기가 도중에 멈춤
    given: 파일을 끝까지 쓸 수 없다
    when: 사용자가 내보내기를 실행한다
    outcome: 시스템은 실패를 알리고 불완전한 파일을 제공하지 않는다
    rules:
      - keyword: must_not
        text: 건수가 많아도 안내 없이 일부만 내보내지 않는다.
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
  - keyword: must
    text: 날짜는 시간대를 포함한 ISO 8601 형식으로 기록한다.
    if: csv, json, xml
  - keyword: must
    text: 파일 이름에 내보낸 대상과 날짜를 넣는다.
    on: [screen]
candidates:
  empty:
    handling: 내보낼 데이터가 없다고 알리고 파일을 만들지 않는다
edges:
  - situation: 값에 쉼표, 따옴표, 줄바꿈이 있다
    handling: 한 셀에 그대로 들어가도록 따옴표로 감싼다
    if: csv
  - situation: 같은 이름의 파일이 이미 있다
    handling: 사용자가 선택한 경우에만 덮어쓴다
    on: [command]
noGos:
  - subject: 내보낸 파일 다시 가져오기
    reason: 기존 항목과 겹칠 때의 규칙이 필요하다
    kind: outside-scope
    if: 백업, 이전, 이관, json, 설정, 전체 데이터
    unless: 가져오기, 복원, 백업
  - subject: 다른 파일 형식
    reason: 한 가지 형식으로 요청을 해결할 수 있다
    kind: deferred
    unless: 여러 형식, 다양한 형식
consider:
  - 전체, 필터 결과, 선택 항목 중 무엇을 내보내나요?
  - 파일은 어떤 프로그램으로 여나요?
  - 첨부와 연관 항목도 포함하나요?
question: 사람이 읽을 파일인가요, 프로그램이 읽어서 형식을 계속 지켜야 하는 파일인가요?
