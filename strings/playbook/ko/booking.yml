name: 예약
words: 예약하기, 예약 접수, 예약 변경, 예약 취소, 예약 관리, 방문 예약, 진료 예약, 회의실 예약, 좌석 예약, 예매, 좌석 선택, 좌석 지정
ambiguous: 예약
hints: 예약, 정원, 노쇼, 빈자리, 예매, 좌석, 날짜, 시간, 자리, 방문
unless: 예약 발송, 예약 전송, 예약 게시, 예약 실행, 예약어, 예약 알림, 예약 메시지
on: [screen, api]
has: [people]
failures:
  - title: 취소 기한이 지남
    given: 취소할 수 있는 기한이 지났다
    when: 사용자가 예약을 취소한다
    outcome: 시스템은 취소를 거부하고 기한과 문의처를 알린다
    if: 예약 취소, 예약을 취소
    rules:
      - keyword: must
        text: 기한이 지난 뒤에도 운영자는 대신 취소할 수 있다.
  - title: 방금 마감된 자리
    given: 사용자가 고른 자리를 다른 사람이 먼저 예약했다
    when: 사용자가 예약을 확정한다
    outcome: 시스템은 예약을 거부하고 남은 자리를 보여 준다
    unless: 대출, 도서, 재고
    rules:
      - keyword: must_not
        text: 사용자가 고르지 않은 다른 자리로 대신 예약하지 않는다.
rules:
  - keyword: must
    text: 같은 대상의 예약은 신청한 순서대로 처리한다.
    if: 대출, 도서, 재고
  - keyword: must
    text: 예약 변경은 새 자리를 확보한 뒤 기존 자리를 해제한다.
    if: 변경, 일정, 시간대, 옮기
    unless: 대출, 도서, 재고
  - keyword: must
    text: 취소하면 자리를 즉시 풀고 양쪽에 알린다.
    if: 취소
    unless: 대출, 도서, 재고
  - keyword: must
    text: 사용자는 자신의 예약을 확인하고 취소할 수 있다.
    unless: 좌석
  - keyword: must
    text: 확정 안내에 날짜, 시각, 시간대, 취소 기한을 명시한다.
    if: 진료, 방문, 회의실, 상담
    unless: 대출, 도서, 재고
edges:
  - situation: 예약한 물건을 찾아가지 않는다
    handling: 안내한 기한이 지나면 예약을 취소하고 다음 사람에게 넘긴다
    if: 대출, 도서, 재고
  - situation: 예약을 받은 뒤 운영 시간이 바뀐 경우
    handling: 기존 예약은 유지하고 충돌하는 건을 운영자에게 알린다
    if: 진료, 방문, 상담, 운영 시간
    unless: 대출, 도서, 재고
  - situation: 예약 도중 이탈한 경우
    handling: 임시로 잡은 자리를 만료시켜 다시 연다
    if: 결제, 선점
    unless: 대출, 도서, 재고
  - situation: 같은 예약을 두 번 제출한 경우
    handling: 예약과 확정 안내는 한 건만 만든다
noGos:
  - subject: 대기 명단
    reason: 빈자리 안내와 수락 기한 규칙이 필요하다
    kind: deferred
    unless: 대기, 대출, 도서, 재고
  - subject: 반복 예약
    reason: 날짜마다 충돌이 따로 생긴다
    kind: deferred
    unless: 반복, 정기, 대출, 도서, 재고, 좌석
    if: 시간, 회의실, 수업, 진료
consider:
  - 즉시 확정인가요, 승인 후 확정인가요?
  - 언제까지 취소할 수 있나요?
question: 노쇼 비용은 누가 부담하나요?
