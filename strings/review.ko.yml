q:
  review:
    title: 리뷰 의견을 어떻게 처리할까요?
    why: 의견마다 초안의 해당 줄을 붙여 두었어요.
    hint: "`1 수용, 2 기각: <사유>`나 `2: <답변>`처럼 번호로 답해도 돼요."
    take: 화살표 뒤에 적은 제안대로 처리해요.
    take_the_rest: 화살표 뒤에 적은 제안대로 처리해요. {numbers}번은 직접 정해 주셔야 해요.
    example: "1 둘 다 유지: 하나는 비회원, 하나는 회원에 대한 규칙이에요"
  review.revise:
    title: 어떻게 고쳐 쓸까요?
    why: 수용하신 의견이에요.
    hint: 문구를 직접 적거나, 그대로 두려면 **유지**라고 해 주세요.
    own_words: 이 문구는 제가 대신 정하기 어려워요. 아직 정하지 못했다면 그대로 두고, 리뷰어가 볼 수 있게 PR에 남겨요.

review:
  severity:
    question: 질문
    note: 참고
    warning: 주의
    critical: 중요
  rewrite:
    line: "**수용**하고 이렇게 고치기: “{rewrite}”"
    rule: "**수용**하고 규칙 추가: “{rewrite}”"
    edge: "**수용**하고 엣지 케이스 추가: “{rewrite}”"
    story: "**수용**하고 이 스토리 추가:"
    split: "**수용** (분할안은 이어서 제안할게요)"
  advice:
    accept: "**수용** (문구는 이어서 여쭤볼게요)"
    open: "**PR에 남겨** 리뷰어와 정하기 (바로 답하려면 `{number}: …`)"
    reject: "**기각**: {reason}"
  becomes:
    line: 적어 주신 내용으로 이 줄을 바꿔요.
    extend: 적어 주신 내용을 이 줄에 덧붙여요.
    rule: 적어 주신 내용을 규칙으로 추가해요. 키워드가 없으면 {token} 규칙이 돼요.
    edge: 상황이 들어 있으면 엣지 케이스로, 아니면 {token} 규칙으로 추가해요.
    story: 스토리를 편하게 적어 주세요.
  open_point: "{about}의 “{point}” 확정"
  usual_reason: 현재 초안으로 충분하다.
  left_open: 리뷰어가 볼 수 있게 PR에 남길게요.
  alike: "같은 의견:"
  settle:
    pair: "`{label} 삭제`나 `{other} 삭제`로 하나를 빼거나, `edit {label} <내용>`으로 고치거나, `{number} 둘 다 유지: <사유>`라고 적어 주세요"
    line: "`{label} 삭제`로 빼거나, `edit {label} <내용>`으로 고치거나, `{number} 둘 다 유지: <사유>`라고 적어 주세요"
  undecided: "{number}번은 서로 어긋나는 내용이라 PR을 열기 전에 정해야 해요. 화살표에 적힌 방법 중 하나로 답해 주세요."
  no_such_number: "{numbers}번 의견은 없어요. 1~{count} 중에서 골라 주세요."
  decided:
    accept: "{number}번 수용"
    reject: "{number}번 기각"
    no-go: "{number}번 범위 제외"
    open: "{number}번 PR에 남김"
    both: "{number}번 둘 다 유지"
  no_reason: 사유 없음
