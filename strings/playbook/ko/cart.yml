name: 장바구니
words: 장바구니, 쇼핑 카트, 카트 담기, cart
hints: 담기, 수량, 주문서, 비회원
on: [screen, api]
has: [account, people]
failures:
  - title: 살 수 없는 상품
    given: 담은 상품이 품절되거나 판매 중지됐다
    when: 사용자가 주문을 시작한다
    outcome: 시스템은 그 상품의 주문을 거부하고 상품명을 알린다
    rules:
      - keyword: must
        text: 그 상품만 빼고 나머지를 주문할 수 있다.
rules:
  - keyword: must
    text: 주문할 때 가격과 재고를 다시 확인하고 바뀐 점을 결제 전에 알린다.
  - keyword: must
    text: 사용자가 나갔다 돌아와도 장바구니를 유지한다.
edges:
  - situation: 같은 상품을 다시 담은 경우
    handling: 옵션이 같으면 수량을 늘리고 다르면 따로 담는다
  - situation: 수량이 재고나 구매 한도를 넘는 경우
    handling: 거부하고 최대 수량을 알린다
  - situation: 비회원으로 담은 뒤 로그인한 경우
    handling: 계정의 장바구니와 중복 없이 합친다
noGos:
  - subject: 담은 상품의 재고 선점
    reason: 방치된 장바구니가 실제 구매를 막는다
    kind: not-provided
    unless: 선점, 재고 확보
consider:
  - 얼마나 보관하나요?
  - 비회원도 쓰나요?
  - 다른 기기에서도 이어지나요?
question: 담은 뒤 가격이 바뀌면 어느 가격으로 결제하나요?
