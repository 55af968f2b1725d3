name: 청구서 발행
words: 청구서, 인보이스, 세금계산서, 청구서 발행, 세금계산서 발행, 청구서 생성
hints: 거래처, 부가세, 청구, 납부, 발행
on: [screen, api, job, mail]
has: [people]
failures:
  - title: 청구 정보 누락
    given: 청구서에 꼭 들어가야 할 고객 정보가 빠져 있다
    when: 청구서를 발행한다
    outcome: 시스템은 발행을 거부하고 빠진 정보를 알려 준다
    rules:
      - keyword: must_not
        text: 발행하지 못한 청구서에는 번호를 매기지 않는다.
rules:
  - keyword: must
    text: 청구서 번호는 빠지거나 겹치지 않게 차례로 매긴다.
  - keyword: must
    text: 발행한 청구서는 발행 당시의 단가, 세율, 주소를 그대로 유지한다.
  - keyword: must
    text: 발행한 청구서는 직접 고치지 않고 정정 문서로 바로잡는다.
    unless: 수정, 편집
edges:
  - situation: 같은 건이나 기간을 다시 청구함
    handling: 기존 청구서를 알려 주고 새로 발행하지 않는다
  - situation: 발행한 청구서를 취소함
    handling: 번호는 그대로 두고 무효로 표시한다
noGos:
  - subject: 미납 독촉
    reason: 독촉 주기와 연체료 정책이 따로 필요하다
    kind: deferred
    unless: 미납, 독촉, 연체
consider:
  - 발행 전에 초안 단계가 있나요?
  - 누가 어떤 방법으로 받나요?
question: 보낸 뒤에 틀린 것을 알게 된 청구서는 어떻게 하나요?
