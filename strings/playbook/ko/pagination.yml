name: 페이지 나누기
words: 페이지네이션, 페이징, 무한 스크롤, 무한스크롤, 페이지 크기, 페이지당, 목록 더보기, pagination
hints: 다음 페이지, 커서, 오프셋, 더보기, 긴 목록, 개씩
unless: 페이지 나눔, 메모리 페이징
on: [screen, api, command]
failures:
  - title: 잘못된 페이지 요청
    given: 페이지 크기나 위치 값이 잘못되었다
    when: 사용자가 페이지를 요청한다
    outcome: 시스템은 요청을 거부하고 허용 범위를 안내한다
    on: [api, command]
    rules:
      - keyword: must
        text: 최댓값을 넘는 페이지 크기는 말없이 줄이지 않고 거부한다.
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
    text: 정렬, 필터, 검색은 페이지를 나누기 전에 전체 목록에 적용한다.
  - keyword: must
    text: 항목을 열었다가 돌아오면 보던 위치를 복원한다.
    on: [screen]
  - keyword: must
    text: 페이지마다 다음 항목이 더 있는지 알린다.
    on: [api, command]
edges:
  - situation: 필터, 정렬, 페이지 크기가 바뀐다
    handling: 첫 페이지부터 다시 조회한다
  - situation: 마지막을 넘는 페이지를 요청한다
    handling: 끝이라는 표시와 함께 빈 목록을 반환한다
    on: [api, command]
  - situation: 넘기는 도중 항목이 추가된다
    handling: 마지막으로 본 항목 다음부터 중복 없이 이어 간다
    if: 커서, 무한, 더보기, 피드
  - situation: 마지막 페이지에 하나 남은 항목이 삭제된다
    handling: 이전 페이지를 보여 준다
    on: [screen]
noGos:
  - subject: 전체 목록 한 번에 조회
    reason: 페이지를 나눠 줄인 부하가 다시 생긴다
    kind: not-provided
    unless: 전체 보기, 전체 조회, 무제한
consider:
  - 기본 페이지 크기는 얼마인가요?
  - 정확한 전체 건수가 필요한가요?
  - 번호 방식인가요, 이어서 불러오는 방식인가요?
question: 지금 전체 목록을 한 번에 받는 사용자와 프로그램은 어떻게 되나요?
