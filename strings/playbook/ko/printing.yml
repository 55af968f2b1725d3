name: 인쇄
words: 인쇄, 프린트
ambiguous: 출력
hints: 종이, 프린터, a4, 용지
unless: 콘솔, 3d, 스프린트
on: [screen]
failures: []
rules:
  - keyword: must
    text: 메뉴와 버튼은 빼고 내용 전체를 인쇄한다.
  - keyword: must
    text: 흰 바탕에 어두운 글자로 A4 용지에 맞춰 인쇄한다.
edges:
  - situation: 내용이 여러 쪽에 걸친다
    handling: 쪽 번호를 넣고 행이나 그림을 중간에서 자르지 않는다
noGos:
  - subject: 인쇄 양식 편집
    reason: 한 가지 양식으로 요청을 해결할 수 있다
    kind: deferred
    unless: 양식, 템플릿
consider:
  - 화면과 인쇄물의 내용은 어떻게 다른가요?
prompts:
  alternate: 내용이 용지보다 넓다면요?
question: 인쇄물은 누가 읽고, 거기에 나오면 안 되는 것은 무엇인가요?
