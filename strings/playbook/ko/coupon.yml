name: 쿠폰과 할인
words: 쿠폰, 할인 코드, 프로모션 코드, 할인권, 바우처
hints: 할인, 프로모션, 최소 주문
on: [screen, api]
has: [people]
failures:
  - title: 쓸 수 없는 쿠폰
    given: 쿠폰이 만료, 소진됐거나 조건에 맞지 않는다
    when: 사용자가 쿠폰을 적용한다
    outcome: 시스템은 거부하고 맞지 않는 조건을 알린다
    rules:
      - keyword: must
        text: 주문 내용과 기존 할인은 유지한다.
rules:
  - keyword: must
    text: 주문을 확정할 때 쿠폰 조건을 다시 검증한다.
  - keyword: must_not
    text: 할인으로 결제 금액을 0 미만으로 만들지 않는다.
  - keyword: must_not
    text: 주문이 동시에 들어와도 쿠폰 사용 한도를 넘기지 않는다.
  - keyword: must
    text: 할인액은 상품별로 안분해 주문에 저장하고 쿠폰이 바뀌어도 유지한다.
edges:
  - situation: 주문 변경으로 최소 금액에 못 미치는 경우
    handling: 할인을 해제하고 결제 전에 이유를 알린다
  - situation: 결제가 실패하거나 주문 전체를 취소한 경우
    handling: 유효 기간이 남은 쿠폰은 돌려준다
  - situation: 코드의 대소문자나 앞뒤 공백이 다른 경우
    handling: 같은 코드로 인정한다
noGos:
  - subject: 쿠폰 중복 적용
    reason: 적용 순서에 따라 금액이 달라진다
    kind: deferred
    unless: 중복, 여러
consider:
  - 세금과 배송비에도 적용하나요?
  - 세일 상품도 되나요?
  - 정확히 몇 시에 만료되나요?
question: 코드가 커뮤니티에 퍼지면 비용은 최대 얼마인가요?
