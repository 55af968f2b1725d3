name: 동작 설정
words: 끄기, 설정할 수, 끌 수 있, 켜고 끄, 켜고 끌, 설정 추가, 여부 설정, 온오프, on/off, 끄는, 끄면, 설정을 켜면, 옵션을 켜면
ambiguous: 옵션, 토글, 숨기기
hints: 설정, 토글, 기본값, 선택적, 비활성화, 체크박스, 끄, 끌 수, 숨기, 자동으로
unless: 상품 옵션, 메뉴 옵션, 앱을 끄, 화면을 끄
on: [screen, command]
broad: true
failures: []
rules:
  - keyword: must
    text: 기본값은 현재 동작으로 두어, 설정을 건드리지 않은 사용자에게는 변화가 없게 한다.
  - keyword: must
    text: 명령줄 옵션은 그 실행에 한해 저장된 설정보다 우선한다.
    on: [command]
    if: 플래그, 명령줄
edges: []
noGos: []
consider: []
question: 정말 두 동작이 다 필요한가요, 지금의 기본 동작이 잘못된 건가요?
