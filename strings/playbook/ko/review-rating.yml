name: 리뷰와 별점
words: 리뷰, 후기, 별점, 평점, 리뷰 작성, 리뷰 기능, 리뷰 등록, 상품 리뷰, 후기 작성, 구매 후기, 이용 후기, 상품평, rating
hints: 리뷰, 후기, 평가, 점수, 평균, 만족도
unless: 코드 리뷰, pr 리뷰, 리뷰어 지정
on: [screen, api]
has: [sort]
failures:
  - title: 구매하지 않은 사람의 리뷰
    given: 사용자에게 완료된 구매 내역이 없다
    when: 사용자가 리뷰를 제출한다
    outcome: 시스템은 제출을 거부하고 작성 조건을 안내한다
    if: 상품, 구매, 주문
    rules:
      - keyword: must
        text: 나중에 환불해도 리뷰는 남긴다.
rules:
  - keyword: must
    text: 평가는 사용자마다 대상당 하나만 두고, 다시 평가하면 기존 것을 대체한다.
    needs: people
  - keyword: must
    text: 사용자는 평가를 고치거나 철회할 수 있다.
  - keyword: must
    text: 평균 점수는 항상 평가 수와 함께 표시한다.
    if: 평균, 리뷰, 후기, 공개
  - keyword: must_not
    text: 평가 대상의 소유자에게 다른 사람의 리뷰를 고치거나 지울 권한을 주지 않는다.
    if: 판매자, 사장, 고객, 업체, 상품
candidates:
  empty:
    handling: 점수 대신 아직 평가가 없다고 표시한다
    if: 평균, 리뷰, 후기
edges:
  - situation: 평점순으로 정렬한다
    handling: 평가가 없는 항목은 방향과 관계없이 맨 뒤에 둔다
  - situation: 만점 평가 하나만 있는 항목이 있다
    handling: 순위에 평가 수를 반영해 평가가 쌓인 항목을 앞지르지 않게 한다
    if: 순위, 랭킹, 평균, 인기
  - situation: 리뷰가 운영 조치로 내려간다
    handling: 그 점수를 평균과 평가 수에서 뺀다
    needs: people
noGos: []
consider:
  - 몇 점 만점이고 반 점도 되나요?
  - 누가 평가할 수 있나요?
  - 글 없이 점수만 남겨도 되나요?
question: 개인 기록인가요, 공개 지표인가요? 공개라면 조작은 어떻게 막나요?
