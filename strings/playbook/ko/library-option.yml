name: 라이브러리 옵션 추가
words: 옵션, 파라미터, 매개변수, 인자
hints: 기본값, 지정
unless: 선물
on: [library]
broad: true
failures:
  - title: 허용되지 않는 값
    given: 옵션에 허용하지 않는 값을 주었다
    when: 사용자가 호출한다
    outcome: 호출은 옵션 이름을 밝히는 오류로 실패한다
    unless: true, false, 여부, 끄
    rules:
      - keyword: must_not
        text: 값이 잘못되었을 때 기본값으로 대신 실행하지 않는다.
rules:
  - keyword: must
    text: 옵션을 넘기지 않는 기존 코드는 지금과 같은 결과를 받는다.
  - keyword: must
    text: 옵션은 이름으로 넘기게 해 기존 인자의 순서를 바꾸지 않는다.
edges: []
noGos:
  - subject: 기본값 변경
    reason: 기존 호출자가 지금의 결과에 의존한다
    kind: not-provided
    unless: 기본으로
consider:
  - 호출할 때마다 정하나요, 객체에 한 번 정하나요?
  - 같은 옵션이 필요한 다른 함수가 있나요?
question: 대부분의 호출자가 이 옵션을 켠다면 기본값이 잘못된 것은 아닌가요?
