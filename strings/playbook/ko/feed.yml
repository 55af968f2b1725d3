name: 피드 제공
words: rss 피드, rss 지원, rss 제공
ambiguous: rss
hints: 구독, 새 글
unless: 리더, 수집, 파싱
on: [screen, api]
failures: []
rules:
  - keyword: must
    text: 피드에는 최신 20건을 제목, 날짜, 링크와 함께 담는다.
  - keyword: must
    text: 페이지 주소만으로 구독기가 피드를 찾을 수 있게 한다.
edges:
  - situation: 항목을 수정한다
    handling: 식별자를 유지해 새 글로 다시 뜨지 않게 한다
noGos:
  - subject: 비공개 내용의 피드
    reason: 구독자마다 비밀 주소가 필요하다
    kind: deferred
    unless: 비공개
    needs: people
consider:
  - 전문을 담나요, 요약만 담나요?
  - 피드는 하나인가요, 분류마다 따로 있나요?
question: 피드 주소가 바뀌면 기존 구독자는 어떻게 되나요?
