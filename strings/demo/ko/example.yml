issue:
  title: 마감된 수업 대기 신청
  body: 정원이 찬 수업에도 대기를 걸 수 있게 해 주세요.
answers:
  setup: 네 좋아요
  route: classes 쪽에 새로 만들어 주세요
  domain.approval: 네
  domain.slug: classes
  domain.similar: 그대로
  domain.description: 수업 조회, 예약, 취소
  context: 딱히 없어요
  background.problem: 음 수업이 마감되면 취소 자리가 나도 회원이 알 수 없어서, 마감된 수업 자리의 14%가 빈 채로 진행돼요.
  background.audience: 퇴근 후에 가장 붐비는 수업 2개만 들을 수 있는 직장인 회원이에요.
  background.approach: 취소된 자리를 다음 대기자에게 바로 넘기면 시간표를 계속 확인하지 않아도 돼요.
  story.happy: 회원이 대기 1순위인 상태에서 다른 회원이 예약을 취소하면 그 자리가 예약되고 알림이 가요. 자리는 대기를 신청한 순서대로 배정해야 해요. 알림은 5분 안에 보내야 해요.
  story.alternate: 아 알림은 5분 말고 1분이요. 대기 명단이 꽉 찬 상태에서 회원이 대기 신청을 누르면 신청이 실패하고 자리가 남은 다음 수업이 표시돼요. 대기자는 수업마다 최대 10명까지만 받아요.
  story.more: 이게 다예요
  edges: 수업 시작 2시간 이내에 자리가 나면 대기자 전원에게 알려요. 스튜디오가 수업을 취소하면 대기 명단을 비워요.
  nogos: 유료 순번 앞당기기는 앞으로도 안 해요. 모든 회원에게 같은 기회를 줘야 해서요.
  flag: 플래그는 필요 없어요
  scope: 넵
  review: 다 넘어갈게요. 첫 출시에서는 데스크에서 직접 처리해요
  publish:
    - 파일 이름은 class-waitlist로 해 주세요
    - 네 PR 올려 주세요
