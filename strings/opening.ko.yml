q:
  setup:
    title: 이 저장소에 피치 기본 구성을 추가할까요?
    why: 아직 피치가 없어요. 첫 PR에 설정 파일과 프로필, 도메인 목록, 템플릿, 이슈 양식을 함께 넣어 드릴 수 있어요. 피치는 {folder}/ 아래에 저장돼요.
    hint: 피치만 추가하려면 **아니요**라고 해 주세요.
    "yes": 네, 함께 추가할게요.
  idea:
    title: 어떤 내용인가요?
    why: 이슈만으로는 아직 알 수 없어요.
    hint: 한두 문장으로 설명해 주세요.
    example: (누가) …할 수 있게 해 주세요. 지금은 …해야 해서 불편해요.
  route:
    title: 어디에 속하는 내용인가요?
    why: 새로운 주제는 새 피치로 쓰고, 기존 피치의 약속을 바꾸는 것이라면 그 피치를 수정해요.
    hint: 다른 알파벳을 고르거나, 어디에 속하는지 말씀해 주셔도 돼요.
    example: 이슈만으로는 도메인을 고르지 못했어요. 목록에서 **A**처럼 알파벳 하나를 골라 주세요.
  route.reason:
    title: 분할하지 않고 수정하는 이유가 있나요?
    why: 이미 큰 피치(L2)라서 수정하면 계속 큰 채로 남아요. 사유는 이 스레드에만 남아요.
    hint: 사유를 적거나, **분할** 또는 **분할 후 수정**이라고 답해 주세요.
    example: 바뀌는 내용이 적고, “{title}” 분할은 …에 할 예정이에요.
  domain.approval:
    title: 새 도메인의 리드 승인을 받으셨나요?
    why: 도메인을 추가하려면 리드 승인이 필요해요. 누가 확인해 주셨는지 PR에 기록돼요.
    hint: "**아니요**라고 하시면 승인받으실 때까지 멈출게요."
    "yes": 네, 승인을 받으셨다면요. “네, 월요일에 제품 리드가 승인했어요”처럼 덧붙여도 좋아요.
  domain.slug:
    title: 새 도메인의 이름은 무엇인가요?
    why: 폴더 이름이 되기 때문에 영문 소문자와 하이픈만 써요.
    hint: 원하는 이름을 적어 주세요.
    example: 이 기능보다 넓은 제품 영역을 가리키는 영어 단어 한두 개
  domain.similar:
    title: “{domain}” 도메인은 기존 “{similar}” 도메인과 다른 영역인가요?
    why: 이름이 거의 같은 도메인은 헷갈리기 쉬워요.
    hint: 새로 만들려면 **유지**라고 해 주세요.
    use: 기존 “{similar}” 도메인을 사용할게요.
  domain.description:
    title: “{domain}” 도메인에는 어떤 내용이 들어가나요?
    why: 도메인 목록에 실릴 한 줄 설명이에요.
    hint: 직접 적어 주셔도 돼요.
  deprecate.reason:
    title: 이 피치를 폐기하는 이유는 무엇인가요?
    why: 사유는 PR에 남고, 파일은 값 하나만 바뀌어요.
    hint: 한 문장으로 적어 주세요.
    example: … 때문에 “{title}” 기능을 더는 제공하지 않아요.
  ticket:
    title: 어느 티켓에 해당하나요?
    why: 이 저장소에서는 피치마다 티켓({tracker})을 적거나, 티켓이 없는 이유를 적어야 해요.
    hint: 티켓의 키, 번호, 링크를 알려 주시거나 티켓이 없는 이유를 적어 주세요.
    example: "키, 번호 또는 링크. 없다면 “티켓 없음: …”처럼 이유를 적어 주세요."
    this_issue: 이 이슈를 티켓으로 적어요.
    keep: 새 티켓 없이 기존 티켓({tickets})을 그대로 둬요.
    keep_exemption: "이번에도 같은 이유로 티켓이 없어요: {reason}"
    only_moves: "티켓 없음: 요구사항 변경 없는 기존 피치 재구성"
  template_section:
    title: “{heading}” 섹션에는 무엇을 적을까요?
    why: 팀 템플릿에 있는 섹션이에요. {description}
    hint: 편하게 직접 적어 주세요. 없다고 하시면 섹션을 뺄게요.
    example: 이름, 수치, 날짜를 넣어 두세 문장으로 적어 주세요.
    left_out: “{heading}” 섹션은 뺐어요.
  update.change:
    title: 무엇을 바꿀까요?
    why: 피치의 사본이에요. 말씀하지 않은 줄은 그대로 남아요.
    hint: 바뀌는 내용을 편하게 한 번에 적어 주세요. 라벨로 하나씩 고치셨다면 끝에 **완료**라고 해 주세요.
    done: 수정을 마칠게요.
    example: "{example}"

route:
  option:
    new: "{subject} 도메인에 새 피치"
    new-domain: 새 도메인에 새 피치 (이름은 직접 정하기)
    named-domain: 새 {subject} 도메인에 새 피치
    update: "{subject} 수정"
    deprecate: "{subject} 폐기"
    split: "{subject} 분할"
    split-from: "{subject} 분할 후 한 묶음 수정"
    fold: "{subject} 피치를 하나로 합치기"
  other_domains: "다른 도메인은 이름으로 답해 주세요: {domains}"
  says: "“{title}” 피치의 현재 내용이에요."
  active: "{domain} 도메인의 활성 피치와 크기"
  more: …외 {count}건
  tier_source: "<sub>크기 기준: {source}</sub>"
  size: 스토리 {stories}개, 규칙 {rules}개
  tier:
    pass: 적정 크기
    L1: "**L1** 다소 큼"
    L2: "**L2** 수정보다 분할 권장"
    L3: "**L3** 너무 커서 수정 불가"
  unread: 어느 쪽인지 제가 알아듣지 못했어요. 목록의 알파벳을 고르거나 `신규 <도메인>`, `수정 <파일>`처럼 적어 주세요.
  unknown_domain: “{domain}” 도메인은 목록({domains})에 없어요. 이 중에서 고르거나, 추가하려면 `새 도메인`이라고 해 주세요.
  unlisted_domain: 그 피치가 속한 “{domain}” 도메인이 목록에 없어요. 메인테이너에게 추가를 요청한 뒤 다시 답해 주세요.
  unknown_file: “{typed}” 피치를 찾지 못했어요. 파일 이름이나 링크를 주세요.
  nearest_file: “{typed}” 피치를 찾지 못했어요. {nearest} 파일을 찾으셨나요?
  ambiguous_file: "같은 이름의 피치가 여러 개예요: {files}. 전체 경로를 적어 주세요."
  unreadable_file: "{file} 파일을 읽을 수 없어요. 메인테이너가 프런트매터를 고친 뒤 `/prd resume`을 보내 주세요."
  misfiled: "{file} 파일은 “{domain}” 폴더에 있는데 `domain:` 값(“{declared}”)이 폴더와 달라요. 이대로는 수정본을 만들 수 없으니, 이 피치를 폐기하고 새로 써 주세요."
  withdrawn: "{file} 피치는 이미 폐기됐어요. 활성 피치를 고르거나 새로 써 주세요."
  superseded: "{file} 피치는 이미 대체됐어요. 현재 버전을 골라 주세요: {successors}"
  too_large: "{file} 피치는 너무 커서 수정할 수 없어요(L3: 스토리 {stories}개, 규칙 {rules}개). 분할한 뒤 한 묶음을 수정하거나 작은 피치를 새로 써 주세요."
  too_small: "{file} 피치는 스토리가 두 개 미만이라 나눌 수 없어요. 수정을 골라 주세요."
  growing: "{file} 피치가 다소 커요(L1). 별개의 주제라면 새 피치가 나아요. `/prd back`으로 다시 고를 수 있어요."

domain:
  described: "{title} 및 관련 기능"
  not_listed: “{domain}” 도메인은 목록에 없어요. `<도메인> 사용`처럼 기존 도메인을 적거나 **유지**라고 해 주세요.

deprecate:
  cited: "다음 활성 피치가 이 피치를 인용하고 있어, 폐기된 문서를 가리키게 돼요: {files}"

update:
  so_far: "**지금까지 바뀐 줄**"
  nothing_yet: 아직 바뀐 내용이 없어요. 수정 내용을 보내거나 `/prd cancel`로 중단해 주세요.
  replace: "{label}: “{old}” → “{replacement}”"
  remove: "{label} 삭제"
  add: "{label}에 규칙 추가: {text}"
  reword: "{label}: {text}"
  outdated: "다음 줄은 더 이상 맞지 않을 수 있어요. 그렇다면 고치거나 빼라고 말씀해 주세요:"
  reason: "바꾸는 이유는 이 이슈에 남아요. 피치에도 적으려면 `배경에 추가해 주세요: …`처럼 말씀해 주세요."
  about: 이슈는 이 내용에 관한 것 같아요.
  unread: 이슈의 다음 내용은 수정안에 넣지 못했어요. 바꿀 내용이라면 답변에 함께 적어 주세요.
  lineage_dropped: "“{text}” 문장은 이전 버전에 관한 내용이라 뺐어요. 무엇을 대체하는지는 새 파일에 따로 기록돼요."
  anything_else: 더 바꿀 내용이 있으면 언제든 말씀해 주세요.
  example:
    value: "{label}: {value} 말고 …"
    wording: "{label} 수정: {text}"

topic:
  ticket:
    name: 티켓
    explain: 티켓은 이 피치의 근거가 되는, 팀 트래커에 등록된 요청이에요. 저는 티켓을 읽지 않고 이름만 기록해요. 티켓이 없으면 그 이유를 대신 기록해요.

ticket:
  saved: "티켓: {tickets}"
  from_issue: "이슈에 적힌 티켓({tickets})을 기록했어요. 다른 티켓이라면 언제든 `티켓: <키 또는 링크>`로 알려 주세요."
  kept: 기존 티켓({tickets})을 그대로 둬요.
  exempt: "티켓 없이 진행해요. 기록한 이유: {reason}"
  needs_reason: 티켓이 없으면 이유를 적어야 해요. 이유를 한 문장으로 적거나 티켓을 알려 주세요.
  on_branch: PR이 열린 뒤에는 분할한 피치를 댓글로 수정할 수 없어요. 브랜치에서 각 파일의 `references`를 고쳐 주세요.
