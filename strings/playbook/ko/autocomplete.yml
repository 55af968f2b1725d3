name: 자동 완성
words: 자동 완성, 자동완성, 검색어 추천, 추천 검색어
hints: 입력, 추천, 제안
unless: 셸, 끄
on: [screen]
anywhere: true
failures: []
rules:
  - keyword: must_not
    text: 사용자가 고르기 전에는 입력한 내용을 후보로 바꾸지 않는다.
  - keyword: must
    text: 후보는 입력한 글자로 시작하는 것부터 최대 5개까지 보여 준다.
edges:
  - situation: 같은 값이 여러 번 있다
    handling: 한 번만 보여 준다
    if: 이전, 기록, 입력했던
  - situation: 후보의 원본이 삭제된다
    handling: 더는 후보로 보여 주지 않는다
    if: 이전, 기록, 입력했던, 기존
noGos:
  - subject: 오타를 고려한 후보
    reason: 느슨한 일치가 정확한 후보를 가린다
    kind: deferred
    unless: 오타
consider:
  - 후보는 어디에서 가져오나요?
  - 몇 글자부터 보여 주나요?
question: 잘못된 후보는 어떻게 없애나요?
