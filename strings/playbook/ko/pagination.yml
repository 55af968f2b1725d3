name: 페이지 나누기
words: 페이지네이션, 페이징, 무한 스크롤, 무한스크롤, 페이지 크기, 페이지당, 목록 더보기, pagination
hints: 다음 페이지, 커서, 오프셋, 더보기, 긴 목록, 개씩
unless: 페이지 나눔, 메모리 페이징
on: [screen, api, command]
failures:
  - title: 다음 페이지를 불러올 수 없음
    given: 목록을 보는 도중 연결이 끊겼다
    when: 사용자가 다음 항목을 요청한다
    outcome: 시스템은 불러오기 실패를 알리고 이미 표시한 항목은 유지한다
    on: [screen]
    needs: server
    rules:
      - keyword: must
        text: 다시 시도하면 같은 위치부터 이어서 조회한다.
rules:
  - keyword: must
    text: 페이지 크기는 기본 20개이고 최대 100개까지 지정할 수 있다.
    on: [api, command]
  - keyword: must
    text: 정렬과 필터는 페이지를 나누기 전에 전체 목록에 적용한다.
  - keyword: must
    text: 항목을 열었다가 돌아오면 보던 위치를 복원한다.
    on: [screen]
  - keyword: must
    text: 페이지마다 다음 항목이 더 있는지 알린다.
    on: [api, command]
edges:
  - situation: 넘기는 도중 항목이 추가된다
    handling: 마지막으로 본 항목 다음부터 중복 없이 이어 간다
    if: 커서, 무한, 더보기, 피드
noGos: []
consider:
  - 기본 페이지 크기는 얼마인가요?
question: 지금 전체 목록을 한 번에 받는 사용자와 프로그램은 어떻게 되나요?
