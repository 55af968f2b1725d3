name: 피드 제공
words: rss 피드, rss 지원, rss 제공
ambiguous: rss
hints: 구독, 새 글
unless: 리더, 수집, 파싱
on: [screen, api]
failures:
  - title: 피드의 대상이 사라짐
    given: 피드의 대상이 삭제되었거나 비공개로 바뀌었다
    when: 구독기가 피드를 요청한다
    outcome: 시스템은 찾을 수 없다는 오류로 응답한다
    rules:
      - keyword: must_not
        text: 로그인하지 않으면 볼 수 없는 내용은 피드에 넣지 않는다.
rules:
  - keyword: must
    text: 피드에는 최신 20건을 제목, 날짜, 링크와 함께 담는다.
  - keyword: must
    text: 페이지 주소만으로 구독기가 피드를 찾을 수 있게 한다.
edges:
  - situation: 항목을 수정한다
    handling: 식별자를 유지해 새 글로 다시 뜨지 않게 한다
  - situation: 아직 항목이 없다
    handling: 오류가 아니라 빈 피드를 준다
noGos:
  - subject: 비공개 내용의 피드
    reason: 구독자마다 비밀 주소가 필요하다
    kind: deferred
    unless: 비공개
consider:
  - 전문을 담나요, 요약만 담나요?
  - 피드는 하나인가요, 분류마다 따로 있나요?
question: 피드 주소가 바뀌면 기존 구독자는 어떻게 되나요?
