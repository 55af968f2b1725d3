name: 재고
words: 재고, 품절, 재입고, 입출고
hints: 창고, 수량, sku, 실사
unless: 재입고 알림, 재입고되면, 입고 알림, 재고려
on: [screen, api, job]
has: [people]
failures:
  - title: 재고 부족
    given: 가용 재고가 요청 수량보다 적다
    when: 사용자가 출고하거나 주문한다
    outcome: 시스템은 거부하고 가용 수량을 알린다
    unless: 선주문, 마이너스, 음수
    rules:
      - keyword: must_not
        text: 재고는 0보다 작아지지 않는다.
rules:
  - keyword: must
    text: 모든 재고 변동에 수량, 사유, 시각, 처리자를 기록한다.
  - keyword: must
    text: 주문에 할당된 재고와 가용 재고를 구분해 집계한다.
    if: 주문, 판매
  - keyword: must
    text: 재고는 옵션별, 보관 위치별로 관리한다.
    if: 옵션, 창고, 매장
  - keyword: must
    text: 부족 알림은 기준 아래로 내려갈 때 한 번 보내고 보충된 뒤에만 다시 보낸다.
    if: 부족, 알림
candidates:
  concurrency:
    handling: 마지막 한 개에 요청이 겹치면 한 건만 처리한다
    if: 주문, 판매, 구매
edges:
  - situation: 주문이 취소되거나 반품된 경우
    handling: 미출고분은 즉시, 반품분은 검수 뒤 재고로 돌린다
    if: 주문, 판매
  - situation: 실사 수량이 기록과 다른 경우
    handling: 차이를 조정 내역으로 남기고 이력을 보존한다
noGos:
  - subject: 자동 발주
    reason: 공급처, 납기, 지출 승인 정보가 필요하다
    kind: deferred
    unless: 발주
consider:
  - 재고는 정확히 언제 차감하나요?
  - 음수를 허용하나요?
question: 실물과 기록이 다르면 누가 바로잡나요?
