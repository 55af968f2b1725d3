# Comments that change nothing, or that pass over a proposal.

offer:
  dropped: "제안한 내용은 반영하지 않았어요. 필요하면 다시 말씀해 주세요:"
  holds_back: 위 수정 때문에 여쭤볼 것이 생겼어요. 아래 제안에 답해 주시면 여쭤본 뒤 함께 커밋할게요.

remark:
  noted: 확인했어요. 고마워요.
  not_latest: 마지막 수정만 되돌릴 수 있는데, 그 수정에서는 이 줄이 바뀌지 않았어요. 이 줄을 어떻게 고칠지 알려 주세요.
  origin:
    written: "{labels} 줄은 {by} 님이 [이 댓글]({url})에서 쓰셨어요. 이유는 그분께 여쭤봐 주세요."
    accepted: "{labels} 줄은 제가 추천했고, {by} 님이 [이 댓글]({url})에서 받아들이셨어요."
    issue: "{labels} 줄은 [이슈]({url})에서 가져왔어요. 이유는 이슈 작성자께 여쭤봐 주세요."
    drafted: "{labels} 줄은 언어 모델이 썼어요. 가정인지, 어떤 문장이 근거인지는 PR 설명에 있어요."
    unknown: "{labels} 줄은 누가 썼는지 기록이 없어요. 이전 피치나 직접 올린 커밋에서 온 줄이에요."
