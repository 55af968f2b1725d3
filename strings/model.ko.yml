q:
  drafted_route:
    title: 초안을 먼저 써 봤어요. 맞나요?
    why: "*가정* 표시가 있는 줄은 적어 주신 내용에 없어서 제가 채운 거예요."
    hint: 고칠 곳이나 더 맞는 위치를 말씀해 주세요. **아니요**라고 하면 초안을 쓰지 않아요.
    example: 위치 목록에서 **A**처럼 알파벳 하나를 골라 주세요.
  drafted_question:
    title: 초안을 먼저 써 봤어요. 끝에 질문이 하나 있어요
    why: "*가정* 표시가 있는 줄은 적어 주신 내용에 없어서 제가 채운 거예요."
    hint: >-
      짧게 답해 주세요. 고칠 곳이나 더 맞는 위치도 함께 적어 주시면, 나머지는 초안대로 둘게요.
      **모르겠어요**라고 하면 질문을 리뷰어에게 넘기고, **좋아요**(ok)라고만 하면 초안을 반영한 뒤 이 질문을 따로 여쭤봐요.
      **아니요**라고 하면 초안을 쓰지 않아요.
  drafted:
    title: 초안을 먼저 써 봤어요. 맞나요?
    why: "*가정* 표시가 있는 줄은 적어 주신 내용에 없어서 제가 채운 거예요."
    hint: 고칠 곳을 말씀해 주세요. **아니요**라고 하면 초안을 쓰지 않아요.
  model_question:
    title: "{text}"
    why: "{why}"
    hint: 생각이 다르면 편하게 적어 주세요. **모르겠어요**라고 하면 리뷰어에게 넘겨요.
  assumed_number:
    title: "이 수치로 정해도 될까요: {numbers}"
    why: 제가 가정한 수치인데, 적힌 그대로 개발하게 돼요.
    hint: 고칠 곳을 말씀해 주세요. **아니요**라고 하면 그 줄을 빼고, **모르겠어요**라고 하면 리뷰어에게 넘겨요.
  assumption:
    title: 이대로 정해도 될까요?
    why: 제가 가정한 내용인데, 적힌 그대로 개발하게 돼요.
    hint: 고칠 곳을 말씀해 주세요. **아니요**라고 하면 빼고, **모르겠어요**라고 하면 리뷰어에게 넘겨요.

drafted:
  assumed: "*(가정)*"
  assumed_confirmed: "*(가정, 확인됨)*"
  to_ask: "*(가정: 따로 여쭤볼게요)*"
  these_assumed: "말씀하신 내용이 아니라 제가 가정한 줄: {labels}"
  quotes: 근거로 삼은 말
  unused: "쓰지 않은 문장: {count}개"
  other_places: 다른 위치 고르기
  links_unread: 이슈에 있는 링크는 아직 열어 보지 않았어요. 필요하면 읽어 달라고 해 주세요.
  remark: "**모델 메모:** {text}"
  leading:
    question: "{text}\n{why}"
    number: "수치는 얼마로 할까요: {numbers}, 아니면 다른 값?"
    assumed: "일단 이렇게 가정했어요:"
  reordered: "스토리 순서를 바꿨어요: {titles}"
  kept: 초안을 반영했어요.
  confirmed: "{labels} 줄을 확정했어요."
  undecided: "정하지 못해 뺀 내용: {text}"
  point_left_open: "리뷰어가 볼 수 있게 PR에 남길게요: {text}"
  own_yes: "제가 가정한 필수 규칙이나 수치가 들어 있어요. `{number} 수용, 나머지 좋아요`처럼 짚어 주시지 않으면 따로 여쭤볼게요."
  say_ok: PR을 열려면 **좋아요**라고 답해 주세요.
  unsure_of_yes: 추천에 동의하신 건지 확실하지 않아 아직 정하지 않았어요. 맞다면 **좋아요**라고 답해 주세요.
  pull:
    assumed: "언어 모델이 가정하고, 작성자에게 가정이라고 알린 줄:"
    confirmed: "**{by} 님이 확정**"
    quoted: "언어 모델이 이슈, 자료, 답글에 있는 다음 말을 근거로 쓴 줄:"
    unreviewed: 언어 모델의 리뷰가 실패해서 일부 줄은 기본 규칙으로만 리뷰했어요.

review:
  decided:
    answered: "{number}번 답하신 대로 반영"

pull:
  decision:
    answered: "제안 대신 직접 답한 내용을 초안에 반영 ({by}): {reason}"

note:
  model:
    cut-off: <sub>언어 모델의 답이 {limit}토큰에서 잘려 기본 규칙으로 진행했어요.</sub>
    timeout: <sub>언어 모델이 {limit}초 안에 답하지 않아 기본 규칙으로 진행했어요.</sub>
    too-large: <sub>초안이 언어 모델의 컨텍스트보다 길어 기본 규칙으로 진행했어요.</sub>
