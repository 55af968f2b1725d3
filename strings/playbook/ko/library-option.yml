name: 라이브러리 옵션 추가
words: 옵션, 파라미터, 매개변수, 인자
hints: 기본값, 지정
unless: 선물
on: [library]
broad: true
failures: []
rules:
  - keyword: must
    text: 옵션을 넘기지 않는 기존 코드는 지금과 같은 결과를 받는다.
edges: []
noGos: []
consider: []
question: 대부분의 호출자가 이 옵션을 켠다면 기본값이 잘못된 것은 아닌가요?
