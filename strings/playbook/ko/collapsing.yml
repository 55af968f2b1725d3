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
edges: []
noGos: []
consider:
  - 접힌 상태에서는 무엇이 보이나요?
prompts:
  alternate: 접힌 곳에 확인이 필요한 것이 생기면요?
question: 접혀 있어서 놓치게 되는 것은 무엇인가요?
