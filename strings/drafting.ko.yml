q:
  background.problem:
    title: 어떤 문제를 해결하나요?
    why: 지금 사용자나 비즈니스에 어떤 문제가 얼마나 있는지 알려 주세요.
    hint: 편하게 직접 적어 주세요.
  background.audience:
    title: 누가 이 문제를 겪고, 무엇을 하려고 하나요?
    why: 누구를 위한 기능인지 알면 개발 중 작은 결정도 더 정확해져요.
    hint: 편하게 직접 적어 주세요.
  background.approach:
    title: 이 방법을 고른 이유는 무엇인가요?
    why: 무엇을 택했고 무엇을 포기했는지 알려 주세요.
    hint: 편하게 직접 적어 주세요.
  story.happy:
    title: 문제없이 진행될 때는 어떻게 동작하나요?
    why: 누가 무엇을 하면 무엇이 보이는지, 지켜야 할 제한이 있다면 함께 적어 주세요.
    hint: 편하게 직접 적어 주세요.
  story.alternate:
    title: 문제가 생기면 어떻게 되나요?
    why: 실패하거나 거절되는 스토리가 하나는 필요해요.
    hint: 편하게 직접 적어 주세요.
  story.more:
    title: 추가할 스토리가 있나요?
    why: 다르게 동작하는 흐름이 더 있다면 적어 주세요.
    hint: 있다면 스토리를 적어 주세요.
    "no": 추가 없이 넘어가요.
    drop: 끝나지 않은 스토리는 빼고 넘어가요.
  story.rules:
    title: "{label} 스토리에서 지켜야 할 규칙은 무엇인가요?"
    why: 스토리마다 QA가 확인할 수 있는 규칙이 하나 이상, 피치 전체로는 {fewest}개 이상 필요해요.
    hint: 직접 적어 주셔도 돼요. 평서문은 필수 규칙이 되고, “가급적”이나 “~해도 된다”라고 하면 더 약한 규칙이 돼요.
  edges:
    title: 어떤 엣지 케이스가 생길 수 있나요?
    why: 두 개가 필요해요. 이 기능에서 실제로 생길 수 있는 것만 골라 주세요.
    standard: 골라 쓸 수 있는 기본 케이스
    hint: 상황과 처리를 직접 적거나 번호를 골라 주세요(`1, 4`).
    take: "{numbers}번을 위 문구대로 넣어요."
    add_one: "같은 답변에 케이스를 하나 더 적어 주세요:"
  edges.handling:
    title: “{situation}” 상황에서는 어떻게 처리하나요?
    why: 사용자에게 무엇이 보이는지 적어 주세요.
    hint: 처리를 직접 적거나, 이 케이스를 빼려면 **없음**이라고 해 주세요.
  nogos:
    title: 이번 범위에서 빼는 것은 무엇인가요?
    why: 읽는 사람이 기대할 법하지만 다루지 않는 것을 하나 이상 적어 주세요.
    hint: 무엇을 왜 빼는지 적어 주세요.
  nogos.reason:
    title: “{subject}” 항목을 빼는 이유는 무엇인가요?
    why: 사유를 적거나 어디에서 다루는지 알려 주세요.
    hint: 직접 적어 주셔도 돼요.

prompt:
  progress: "**{topic}** · 질문 {number} / 약 {total}"
  part: "{part}번 묶음"
  recommended: "**추천**"
  recommended_from: "**추천** ({source})"
  example: "**추천** 답변 형식 (참고할 기록이 없어 예시만 보여 드려요)"
  starter: "**추천** 첫머리 (참고할 기록이 없어요. 빈 곳을 채워 주세요)"
  consider: "생각해 볼 점:"
  ok_or: 이대로 좋으면 **좋아요**(ok)라고 답해 주세요. {hint}
  unknown: 아직 모르면 **모르겠어요**라고 하고 넘어가도 돼요.

starter:
  own:
    problem: 지금은 “{words}” 기능이 없어서 …
    audience: “{words}” 기능은 …하려는 …에게 필요하다
    approach: … 대신 “{words}” 방식을 택한 이유는 …
    happy: 사용자가 {words} …
    alternate: "{words} …할 수 없으면 …한다"
    rule: "{words} …해야 한다"
    edge: "{words} …인 경우에는 …한다"
    handling: "{words}: …"
    no-go: “{words}”에서 …은 … 때문에 이번에는 하지 않는다
  plain:
    problem: 지금은 …할 수 없어서 …
    audience: …하려는 …에게 필요하다
    approach: … 대신 이 방법을 택한 이유는 …
    happy: 사용자가 …하면 …
    alternate: …할 수 없으면 …한다
    rule: 항상 …해야 한다. …하면 안 된다
    edge: …인 경우에는 …한다
    handling: 이 경우에는 …한다
    no-go: …은 … 때문에 이번에는 하지 않는다
  further_rule: 이 경우에도 …해야 한다

source:
  context: "출처: 공유해 주신 자료 {name}"
  pasted: "출처: 붙여 넣어 주신 글"
  issue: "출처: 이슈 내용"
  playbook: "업계 관행: {name}"
  pitch: "출처: {name}"
  draft: "출처: 작성 중인 초안"
  default: 흔히 쓰는 기본값
  model: "모델 초안: {name}"

background:
  audience: 대상은 {who}
  rollout: "출시 순서: {plan}"
  document-meta: 문서를 쓰는 이유로 읽혀서 아직 배경에 넣지 않았어요. 문서와 별개로, 사용자나 비즈니스에 어떤 문제가 있나요?
  positioning: 다른 피치와의 관계로 읽혀서 아직 배경에 넣지 않았어요. 이 기능이 없으면 사용자나 비즈니스에 어떤 문제가 있나요?
  restates-title: 제목과 거의 같아서 조금만 더 여쭤볼게요. 지금 누가 어떤 문제를 겪고 있나요?

stories:
  incomplete: "{label} 스토리에 아직 **{phases}** 부분이 없어요."
  sounds_happy: 정상 흐름처럼 읽혀요. 문제가 생기는 흐름이 맞다면 **유지**라고 해 주세요.
  alternate_removed: 문제가 생기는 흐름을 다룬 스토리는 그것뿐이었어요. 피치에는 그런 스토리가 하나는 필요해요.
  go_ahead: 누가 무엇을 하면 어떻게 되는지 적어 주세요.
  needs_rule: 스토리마다 규칙이 하나는 필요해요. 규칙을 적거나 `/prd remove <라벨>`로 스토리를 빼 주세요.
  anyone: 사용자
  phase:
    given: 조건
    when: 행동
    then: 결과
  missing:
    given: 그 전에는 어떤 상태인가요?
    when: 누가 무엇을 하면 그렇게 되나요?
    then: 그다음에는 어떻게 되나요?

edges:
  one_more: 하나 더 있으면 좋겠어요. 정말 없다면 **없음**이라고 해 주세요.
  needed: 피치에는 엣지 케이스가 필요해요. 목록에서 고르거나 직접 적어 주시고, 나중에 답하려면 **모르겠어요**라고 해 주세요.

nogos:
  needed: 제외 항목이 하나는 필요해요. 다음으로 요청이 들어올 만한 것을 떠올려 보시고, 나중에 답하려면 **모르겠어요**라고 해 주세요.
  kind:
    deferred: 보류
    not-provided: 미제공
    outside-scope: 범위 밖
  usual_reason:
    deferred: 이후 별도 피치에서 다룬다
    not-provided: 제공하지 않기로 했다
    outside-scope: 이 기능에 속하지 않는다
