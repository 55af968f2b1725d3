name: 포인트와 적립금
words: 적립금, 포인트 적립, 포인트 사용, 포인트 소멸, 포인트 지급, 마일리지, 리워드, 캐시백, 포인트 시스템
ambiguous: 포인트
hints: 포인트, 적립, 잔액, 지급, 차감
unless: 스토리 포인트, 엔드포인트, 체크포인트
on: [screen, api, job]
has: [people]
failures:
  - title: 잔액 부족
    given: 사용 가능 잔액이 요청보다 적다
    when: 사용자가 포인트를 쓴다
    outcome: 시스템은 거부하고 사용 가능 잔액을 알린다
    if: 사용, 결제, 차감
    rules:
      - keyword: must
        text: 가진 만큼만 포인트로 내고 나머지는 따로 결제할 수 있다.
rules:
  - keyword: must
    text: 모든 증감을 사유와 함께 기록하고 잔액을 내역의 합계와 일치시킨다.
  - keyword: must_not
    text: 같은 구매나 활동에 두 번 적립하지 않는다.
  - keyword: must
    text: 소멸이 임박한 포인트부터 차감하고 소멸 전에 알린다.
    if: 소멸, 만료, 유효
  - keyword: must
    text: 적립률 변경은 이후 활동에만 적용한다.
    if: 적립률, 구매, 결제
edges:
  - situation: 구매가 환불된 경우
    handling: 환불 비율만큼 적립분을 회수하고 사용분을 돌려준다
    if: 구매, 주문, 결제
  - situation: 적립액에 소수점이 생긴 경우
    handling: 거래당 한 번 버림 처리한다
    if: 적립률, 구매, 결제
  - situation: 회수할 포인트를 이미 쓴 경우
    handling: 부족분을 이후 적립에서 차감한다
    if: 구매, 주문, 결제
noGos:
  - subject: 사용자 간 양도
    reason: 가짜 계정과 탈취 계정에 악용된다
    kind: deferred
    unless: 양도, 선물
consider:
  - 언제부터 쓸 수 있나요?
  - 유효 기간이 있나요?
  - 잔액은 누가 조정하나요?
question: 남은 포인트를 모두가 쓰면 비용이 얼마인가요?
