name: 최근 기록
words: 최근 본, 최근 검색어, 최근 열어, 최근 재생, 최근 방문, 검색 기록, 열람 기록, 시청 기록, 재생 기록, 방문 기록, 이전에 열람, 열람한
hints: 기록, 최근, 다시, 이전에
unless: 삭제, 지우, 끄, 정렬
on: [screen]
anywhere: true
failures:
  - title: 사라진 항목
    given: 기록에 있는 대상이 그사이 삭제되었다
    when: 사용자가 그 기록을 연다
    outcome: 시스템은 더는 볼 수 없다고 알린다
    unless: 검색어, 검색 기록
    rules:
      - keyword: must
        text: 열 수 없는 항목은 기록에서 뺀다.
rules:
  - keyword: must
    text: 기록은 최신순으로 50개까지 보관한다.
  - keyword: must
    text: 사용자는 기록을 하나씩 또는 한꺼번에 지울 수 있다.
  - keyword: must
    text: 기록은 본인만 볼 수 있다.
    needs: people
edges:
  - situation: 같은 항목을 다시 본다
    handling: 중복 없이 맨 위로 올린다
noGos: []
consider:
  - 열기만 해도 기록하나요, 얼마간 머물러야 하나요?
question: 같은 기기를 쓰는 다른 사람이 이 기록을 봐도 되나요?
