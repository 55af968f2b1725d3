pull:
  first_request: 처음 요청을 그대로 옮긴 글이에요. 수치가 다르면 피치가 맞아요.
  update_outcome: "“{title}” 피치에서 바뀐 곳: {sections}"
  title:
    new: "피치 추가: {title} ({domain})"
    new-domain: "피치 추가: {title} (새 도메인 {domain})"
    update: "피치 수정: {title} ({domain})"
    deprecate: "피치 폐기: {title} ({domain})"
    split: "피치 분할: {title} ({domain})"
    split-from: "피치 분할 및 수정: {title} ({domain})"
    fold: "피치 합치기: {title} ({domain})"
  heading:
    fold: 각 스토리의 출처
    why: 배경
    files: 제안 내용
    split: 스토리 이동 내역
    changes: 이전 피치와 달라진 점
    gate: 완성도 게이트
    open: 리뷰어가 봐 주실 것
    review: 리뷰 의견
    exceptions: 표현 점검 예외
    origins: 작성 주체
  column:
    story: 스토리
    rules: 규칙 수
    file: 파일
    persona: 리뷰어
    finding: 의견
    decision: 처리
  decision:
    accept: 수용 후 초안에 반영 ({by})
    no-go: 범위 제외로 이동 ({by})
    reject: "기각 ({by}): {reason}"
  kept_both: "**서로 어긋나 보이지만 {by} 님이 일부러 둘 다 두었어요:** {reason}"
  approval: 새 도메인 “{domain}”의 리드 승인을 {by} 님이 확인했어요.
  audit: "검증 통과: 모든 규칙은 한 파일에만, 모든 엣지 케이스와 제외 항목은 하나 이상의 파일에 있어요."
  rule_added: "**추가:** {rule}"
  rule_removed: "**삭제:** {rule}"
  rule_changed: "**변경:** {before} → {after}"
  rules_unchanged: 규칙은 바뀌지 않았어요.
  lines_new: "그 밖에 추가되거나 바뀐 줄:"
  lines_gone: "그 밖에 삭제되거나 바뀌기 전의 줄:"
  allowed_terms: "제품 이름으로 허용: {terms}"
  kept_words: "표현 점검 후 의도적으로 유지: {terms}"
  accepted: "봇의 추천을 그대로 수락한 줄:"
  none_accepted: 추천을 그대로 수락한 줄은 없어요.
  written: "사람이 직접 쓴 줄:"
  footer: prd-bot은 머지하지 않아요.
  footer_revise: 피치를 고치려면 `/prd replace "이전" with "이후"` 같은 명령을 댓글로 남기거나 이 브랜치에 커밋해 주세요. prd-bot은 머지하지 않아요.
  footer_fold: "제목, 배경, 스토리 제목을 수정하려면 `/prd edit B1 <내용>` 같은 명령을 댓글로 남기거나 이 브랜치에 커밋해 주세요. prd-bot은 머지하지 않아요."
  fold_audit: "점검 통과: 여기에 적힌 겹침을 빼면 모든 규칙, 단계, 엣지 케이스, 입력 항목, 범위 제외가 그대로 옮겨졌어요."
  fold_differs: "파일 내용이 원본 피치들과 달라졌어요:"
  overlap_kept: "**겹침, 둘 다 남김:** {kept} · {other}"
  overlap_dropped: "**겹침, 하나만 남김:** {kept} · **뺀 줄:** {other}"
  no_go_kept: "**범위 제외에 그대로 둠:** {other}"
  no_go_dropped: "**범위 제외에서 뺌:** {other}"
