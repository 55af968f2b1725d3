name: 메모
words: 메모, 비고
hints: 메모, 적어, 남기, 기록
unless: 메모리, 메모장, 음성 메모, 메모 앱, 링크
on: [screen, api]
has: [attachment]
failures:
  - title: 너무 긴 메모
    given: 내용이 글자 수 제한을 넘는다
    when: 사용자가 저장한다
    outcome: 시스템은 저장을 거부하고 제한을 알리며 쓴 내용은 남겨 둔다
    rules:
      - keyword: must
        text: 메모는 1,000자까지의 일반 텍스트이고 줄바꿈을 유지한다.
rules:
  - keyword: must
    text: 메모는 선택 사항이고, 나중에 고치거나 지울 수 있다.
  - keyword: must
    text: 메모는 쓴 사람만 볼 수 있다.
    needs: people
    if: 개인, 나만
  - keyword: must
    text: 메모가 있는 항목은 목록에 표시한다.
    on: [screen]
    unless: 인쇄, 청구서
edges:
  - situation: 메모를 단 대상이 삭제된다
    handling: 메모도 함께 삭제한다
    unless: 청구서, 주문
noGos:
  - subject: 메모의 서식과 첨부
    reason: 짧은 메모에는 일반 텍스트로 충분하다
    kind: deferred
    unless: 마크다운, 서식, 사진, 첨부
consider:
  - 항목마다 하나인가요, 날짜별로 여러 개인가요?
  - 쓰는 곳 말고 어디에 보여 주나요?
question: 내보내기나 인쇄로 메모를 읽게 되는 사람은 누구인가요?
