name: 접근성
words: 접근성, 스크린 리더, 스크린리더, 화면 낭독, 보이스오버, 톡백, 대체 텍스트, 고대비, 색약, 색맹, 키보드 탐색, a11y, wcag
hints: 포커스, 명도 대비, 시각 장애, 저시력, 보조 기술, aria
unless: 접근성 권한, 접근성 서비스
on: [screen]
failures:
  - title: 보조 기술 사용 중 입력 오류
    given: 스크린 리더 사용자가 잘못된 값을 입력했다
    when: 사용자가 제출한다
    outcome: 시스템은 제출을 거부하고 필드 이름과 오류를 읽어 준다
    if: 폼, 입력
    rules:
      - keyword: must
        text: 포커스를 첫 번째 오류 필드로 이동한다.
rules:
  - keyword: must
    text: 관련된 모든 요소를 읽는 순서대로 키보드로 조작할 수 있게 하고 포커스를 표시한다.
    if: 키보드, 접근성, a11y, wcag
  - keyword: must
    text: 아이콘만 있는 요소까지 이름, 역할, 상태를 스크린 리더에 제공한다.
    if: 리더, 낭독, 보이스오버, 톡백, 접근성, a11y, wcag
  - keyword: must_not
    text: 상태나 오류를 색만으로 전달하지 않는다.
    if: 색, wcag
  - keyword: must
    text: 명도 대비는 글자 4.5:1 이상, 조작 요소와 포커스 표시 3:1 이상으로 한다.
    if: 대비, 색, 저시력, wcag
  - keyword: must
    text: 기기에서 동작 줄이기를 켜면 필수가 아닌 애니메이션을 중지한다.
    if: 모션, 애니메이션
edges:
  - situation: 대화상자나 메뉴를 닫는다
    handling: 그것을 연 요소로 포커스를 돌려준다
    if: 대화상자, 모달, 메뉴, 키보드, 포커스
  - situation: 사용자 조작 없이 내용이 바뀐다
    handling: 포커스를 옮기지 않고 필요한 변경만 읽어 준다
    if: 스크린 리더, 낭독, 보이스오버, 톡백
  - situation: 글자를 200%로 키운다
    handling: 잘리거나 겹치는 곳 없이 다시 배치한다
    if: 저시력, 대비, 확대, wcag
noGos: []
consider:
  - 지금 누가 어떤 작업을 할 수 없나요?
  - 어떤 스크린 리더와 플랫폼에서 검증하나요?
  - WCAG AA가 목표인가요?
question: 보조 기술을 매일 쓰는 사람이 출시 전에 전체 과정을 직접 해 보나요?
