name: 예약
words: 예약, 일정 변경, 일정 등록, 시간대, 캘린더, 스케줄
failure:
  title: 선택한 시간을 쓸 수 없는 경우
  given: 사용자가 고른 시간이 이미 지났거나 마감됐다
  when: 사용자가 그 시간으로 확정한다
  outcome: 요청이 거부되고 가장 가까운 빈 시간 3개가 표시된다
  rules:
    - keyword: must
      text: 시스템은 시간을 거부해도 사용자가 고른 나머지 내용을 유지한다.
    - keyword: must
      text: 시스템은 새 시간이 확정될 때까지 기존 예약을 유지한다.
rules:
  - keyword: must
    text: 시스템은 모든 시각을 사용자의 현지 시간으로 표시한다.
  - keyword: must_not
    text: 시스템은 이미 지난 시각의 예약을 받지 않는다.
candidates:
  concurrency: 먼저 들어온 요청을 확정하고 나중 요청에는 가까운 빈 시간을 표시한다
  empty: 빈 시간이 없다고 안내하고 예약할 수 있는 가장 가까운 날짜를 표시한다
edges:
  - situation: 예약한 뒤 기기의 시간대가 바뀜
    handling: 예약 시각은 그대로 두고 기준 시간대를 함께 표시한다
noGos:
  - subject: 반복 예약
    reason: 한 건만 바꿀지 전체를 바꿀지 따로 설계해야 한다
    kind: deferred
    unless: 반복, 정기, 매주
  - subject: 외부 캘린더 연동
    reason: 캘린더마다 연동이 따로 필요하다
    kind: deferred
    unless: 연동, 구글
question: 변경과 취소는 언제까지 되고, 그때 누구에게 알리나요?
