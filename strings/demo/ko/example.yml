issue:
  title: 마감된 수업 대기 신청
  body: 정원이 찬 수업에도 대기를 걸 수 있게 해 주세요.
answers:
  setup: 네
  route: new classes
  domain.approval: 네
  domain.slug: classes
  domain.similar: keep
  domain.description: 수업 조회, 예약, 취소
  context: 없음
  background.problem: 수업이 마감되면 회원은 취소 자리가 나도 알 수 없어서, 마감된 수업 자리의 14%가 빈 채로 진행된다.
  background.audience: 퇴근 후에 가장 붐비는 수업 2개만 들을 수 있는 직장인 회원이다.
  background.approach: 취소된 자리를 다음 대기자에게 바로 넘겨 시간표를 계속 확인하는 수고를 없앤다.
  story.happy: |-
    대기하다 자리 받기
    Given 마감된 수업의 대기 1순위인 회원이 있고
    When 다른 회원이 예약을 취소하면
    Then 앱이 그 자리를 예약하고 회원에게 알림을 보낸다
    MUST 앱은 대기를 신청한 순서대로 자리를 배정한다.
    MUST 앱은 배정 후 1분 안에 알림을 보낸다.
  story.alternate: |-
    대기 인원 초과
    Given 대기자가 10명인 수업에서
    When 회원이 대기 신청 버튼을 누르면
    Then 신청에 실패하고 자리가 남은 다음 수업이 표시된다
    MUST 앱은 수업마다 대기자를 10명까지만 받는다.
  story.more: 아니요
  edges: |-
    수업 시작 2시간 이내에 자리가 남: 대기자 전원에게 알리고 먼저 수락한 회원에게 배정한다
    스튜디오가 수업을 취소함: 대기 명단을 비우고 대기자 전원에게 알린다
  nogos: 유료 대기 순번 앞당기기 — 모든 회원에게 같은 기회를 준다 (의도적으로 제공하지 않음)
  flag: 아니요
  scope: 네
  review: "모두 기각: 첫 출시에서는 데스크에서 직접 처리합니다"
  publish:
    - "slug: class-waitlist"
    - 좋아요
