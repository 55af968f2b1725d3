name: 값 표시
words: 개수 표시, 수 표시, 건수 표시, 인원 표시, 시간 표시, 용량 표시, 합계 표시, 남은 시간, 횟수 표시, 횟수 보여, 개수 보여, 갯수 표시
hints: 개수, 숫자, 합계, 옆에, 한눈에, 표시
unless: 숨기, 필수 표시
on: [screen]
failures:
  - title: 값을 알 수 없음
    given: 값이 없거나 계산할 수 없다
    when: 사용자가 그 값을 본다
    outcome: 시스템은 0으로 표시하지 않고 알 수 없는 값임을 나타낸다
    if: 용량, 남은, 시간
    rules:
      - keyword: must_not
        text: 이전 값을 최신 값인 것처럼 보여 주지 않는다.
rules:
  - keyword: must
    text: 데이터가 바뀌면 새로고침 없이 값을 갱신한다.
  - keyword: must
    text: 삭제되었거나 사용자가 볼 수 없는 것은 세지 않는다.
    if: 개수, 건수, 갯수
edges:
  - situation: 필터나 검색이 적용 중임
    handling: 걸러진 결과만 센다
    if: 목록, 필터, 검색
  - situation: 값이 0임
    handling: 숨기지 않고 0으로 표시한다
    if: 개수, 건수, 인원
    unless: 배지, 안 읽은
  - situation: 값이 99를 넘음
    handling: 99+로 표시한다
    if: 배지, 안 읽은
noGos:
  - subject: 그 값으로 정렬하거나 거르기
    reason: 모든 항목의 값을 미리 계산해야 한다
    kind: deferred
    if: 컬럼, 목록, 표에
    unless: 정렬, 필터
consider:
  - 정확히 무엇을 세고 무엇을 빼나요?
  - 0일 때도 표시하나요?
  - 얼마나 최신이어야 하나요?
prompts:
  alternate: 값을 아직 모를 때는 무엇을 보여 주나요?
question: 이 값을 보면 어떤 결정이 달라지나요?
