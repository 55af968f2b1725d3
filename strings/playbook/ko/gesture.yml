name: 제스처
words: 스와이프, 제스처, 제스쳐, 더블 탭, 두 번 탭, 밀어서, 흔들어서
hints: 스와이프, 밀어, 손가락, 터치, 흔들
unless: 끄, 키보드, 감도, 내비게이션 바
on: [screen]
broad: true
failures:
  - title: 실행되지 않은 제스처
    given: 사용자가 밀기 시작했다
    when: 기준에 못 미쳐 손을 뗀다
    outcome: 시스템은 동작을 실행할 수 없으므로 항목을 제자리로 돌린다
    if: 스와이프, 밀어
    rules:
      - keyword: must
        text: 미는 동안 어떤 동작이 실행될지 보여 준다.
rules:
  - keyword: must
    text: 같은 동작을 제스처 없이도 실행할 수 있다.
  - keyword: must
    text: 실행한 뒤 5초 동안 되돌릴 수 있다.
    if: 삭제, 보관, 제거
edges:
  - situation: 화면 가장자리에서 밀기 시작한다
    handling: 기기의 뒤로 가기 제스처를 우선한다
    if: 스와이프, 밀어
noGos:
  - subject: 제스처에 연결할 동작 선택
    reason: 한 가지 동작으로 쓰임새를 먼저 확인한다
    kind: deferred
    unless: 설정, 선택, 지정
consider: []
prompts:
  alternate: 제스처가 실수로 인식되면요?
question: 제스처가 실수로 실행되면 무엇을 잃나요?
