name: 클립보드 복사
words: 클립보드, 복사 버튼, 링크 복사, 주소 복사, 코드 복사, 텍스트 복사, url 복사, 번호 복사, 클릭 시 복사, clipboard
hints: 복사, 붙여넣, 붙여 넣, 드래그해서
unless: 클립보드에서, 클립보드 기록
on: [screen]
failures: []
rules:
  - keyword: must
    text: 복사되면 닫을 필요 없는 짧은 안내를 표시한다.
  - keyword: must
    text: 화면에서 줄이거나 접어 둔 값도 전체를 복사한다.
    on: [screen]
    if: 긴, 잘려, 주소, 경로, 로그
  - keyword: must_not
    text: 복사한 내용에 라벨, 줄 번호, 불필요한 공백을 넣지 않는다.
    if: 코드, 명령
  - keyword: must
    text: 가려진 비밀 값은 화면에 드러내지 않고 복사한다.
    on: [screen]
    if: 비밀번호, 시크릿, 토큰, api 키
edges:
  - situation: 서식 있는 내용을 일반 입력란에 붙여 넣는다
    handling: 읽을 수 있는 일반 텍스트로 들어가게 한다
    if: 서식, 테이블, html, 마크다운
noGos: []
consider:
  - 정확히 어떤 텍스트를 복사하나요?
prompts:
  alternate: 복사할 값이 비었거나 아직 불러오는 중이라면요?
question: 사용자는 이걸 어디에 붙여 넣고, 거기서 고치지 않고 바로 쓸 수 있나요?
