name: 접고 펼치기
words: 접기, 접을 수, 접고 펼, 접었다
hints: 펼치, 펼쳐, 접, 길어
unless: 자동
on: [screen]
anywhere: true
failures: []
rules:
  - keyword: must
    text: 처음에는 펼쳐져 있고, 접은 상태는 다시 들어와도 유지한다.
  - keyword: must
    text: 접어도 제목은 보이고, 같은 버튼으로 다시 펼친다.
edges:
  - situation: 링크나 검색으로 접힌 곳의 항목에 들어간다
    handling: 그 부분을 펼쳐 보여 준다
    unless: sidebar, panel, toolbar
  - situation: 안에 든 것이 없다
    handling: 접기 버튼을 표시하지 않는다
    unless: sidebar, panel, toolbar
noGos:
  - subject: 모두 접기와 모두 펼치기
    reason: 하나씩 접는 것으로 요청을 해결할 수 있다
    kind: deferred
    unless: 모두, 전체
consider:
  - 각각 따로 접나요, 하나를 펼치면 나머지가 접히나요?
  - 접힌 상태에서는 무엇이 보이나요?
prompts:
  alternate: 접힌 곳에 확인이 필요한 것이 생기면요?
question: 접혀 있어서 놓치게 되는 것은 무엇인가요?
