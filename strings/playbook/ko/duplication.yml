name: 복제와 템플릿
words: 복제, 복제 기능, 복제하기, 사본 만들, 복사본 만들, 템플릿으로 저장, 템플릿 기능, 템플릿에서 만들, 복사해서 만들, 복사 등록, duplicate
ambiguous: 복사
hints: 복제, 복사, 템플릿, 사본, 재사용, 매번 새로, 똑같, 반복, 비슷한
unless: 클립보드, 중복 제거, git clone, db 복제, 템플릿 엔진, 이슈 템플릿, 붙여넣, 붙여 넣
on: [screen, api, command]
namesItem: true
failures: []
rules:
  - keyword: must
    text: 사본은 원본과 독립시켜 한쪽을 고치거나 지워도 다른 쪽은 그대로 유지한다.
  - keyword: must
    text: 사본의 이름은 원본 이름에 “사본”을 붙이고, 생성일은 복제한 날로 한다.
    if: 이름, 제목, 프로젝트, 문서, 노트, 템플릿
  - keyword: must_not
    text: 원본의 이력, 활동 기록, 공개 링크는 사본에 옮기지 않는다.
    if: 이력, 댓글, 활동, 공유, 링크, 공개
  - keyword: must
    text: 실행되거나 게시되는 항목의 사본은 비활성 상태로 시작한다.
    if: 워크플로, 예약, 게시, 캠페인, 규칙, 자동화
  - keyword: must
    text: 복제 직후 사본의 편집 화면을 연다.
    on: [screen]
edges:
  - situation: 사용한 뒤 템플릿을 수정한다
    handling: 이미 만든 항목은 바꾸지 않는다
    if: 템플릿
  - situation: 원본에 하위 항목이 있다
    handling: 같은 순서로 함께 복제한다
    if: 폴더, 프로젝트, 목록, 보드, 앨범, 그룹, 루틴
  - situation: 고유해야 하는 필드가 있다
    handling: 사본에서는 비우거나 새로 생성한다
    if: 고유, 코드, 번호
noGos: []
consider:
  - 어떤 값은 복사하고 어떤 값은 초기화하나요?
  - 복사본은 어디에 생기나요?
question: 필요한 것은 일회성 사본인가요, 누군가 계속 관리하는 템플릿인가요?
