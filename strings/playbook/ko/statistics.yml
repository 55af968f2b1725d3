name: 통계와 대시보드
words: 통계, 대시보드, 차트, 그래프로, 추이 그래프, 사용량 리포트, 현황판, 집계 화면, dashboard
hints: 집계, 지표, 그래프, 추이, 합계, 평균, 현황, 월별
unless: helm, 헬름, 의존성 그래프, 진료 차트
on: [screen, api, command]
failures:
  - title: 집계할 데이터 없음
    given: 고른 기간에 기록이 없다
    when: 사용자가 통계를 연다
    outcome: 시스템은 그 기간에는 보여 줄 데이터가 없다고 안내한다
    on: [screen]
    rules:
      - keyword: must_not
        text: 데이터가 없는 기간을 실제 값 0처럼 보여 주지 않는다.
rules:
  - keyword: must
    text: 조회 기간을 고를 수 있고, 기본은 최근 30일이다.
    unless: 연간, 월별, 월간, 주간, 전체 기간
  - keyword: must
    text: 이 기능 이전의 데이터도 집계하고, 삭제한 데이터는 뺀다.
  - keyword: must
    text: 차트의 각 지점에서 정확한 값을 확인할 수 있다.
    on: [screen]
    if: 차트, 그래프
edges:
  - situation: 현재 기간이 아직 끝나지 않았다
    handling: 감소로 오해하지 않도록 집계 중이라고 표시한다
    if: 일별, 주별, 월별, 기간, 추이
  - situation: 비율이나 증감률의 분모가 0이다
    handling: 계산할 수 없음으로 표시한다
    if: 비율, 증감, 평균, 대비
noGos:
  - subject: 보고서 직접 구성
    reason: 고정 지표로 실제 쓰임을 먼저 확인한다
    kind: deferred
    unless: 커스텀, 사용자 정의, 구성
consider: []
question: 이 수치를 보고 누가 어떤 결정을 다르게 내리나요?
