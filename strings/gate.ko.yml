q:
  split.boundaries:
    title: 어떤 스토리끼리 묶을까요?
    why: 묶음 하나가 피치 하나가 돼요. 묶음마다 스토리가 둘 이상이면 좋아요.
    hint: "`1+2, 3+4`처럼 다시 묶거나 **취소**할 수 있어요."
    example: "`1, 2`라고 하면 스토리마다 피치가 되고, `1, 2+3`이라고 하면 뒤의 둘이 한 피치가 돼요."
  split.owner:
    title: 이 규칙은 어느 묶음에 넣을까요?
    why: 특정 스토리에 속하지 않는 규칙이지만, 한 피치에만 넣어야 해요.
    hint: 묶음 번호를 적거나, 별도의 작은 피치로 빼려면 **공통**이라고 해 주세요.
  split.continue:
    title: 같은 PR에서 내용도 이어서 수정할까요?
    why: 분할과 수정은 커밋 두 개로 나뉘어 리뷰어가 구분할 수 있어요.
    hint: 분할만 제안하려면 **아니요**라고 해 주세요.
    "yes": 네, 이어서 수정해요.
  split.target:
    title: 어느 묶음을 수정하나요?
    why: 그 묶음의 사본을 만들어 드릴게요.
    hint: 다른 묶음이라면 번호를 적어 주세요.
  inputs:
    title: 사용자가 입력하는 값은 무엇인가요?
    why: 팀 규칙에 따라 항목마다 받는 값과 잘못된 값의 처리를 적어요.
    hint: "표로 적거나 한 줄에 하나씩 적어 주세요: {columns}"
    none: "없어요. 이렇게 기록할게요: “{none}”"
    example: "*값의 이름* ; *직접 입력 또는 선택* ; *받는 값* ; *잘못된 값일 때 보이는 것*"
  flag:
    title: 피처 플래그가 필요한가요?
    why: 플래그가 있으면 숨긴 채 배포하고 나중에 켤 수 있어요.
    hint: 필요하면 **네**, 아니면 **아니요**라고 답해 주세요.
    "yes": 필요해요. 팀 프로필에서 필수로 정해 두었어요.
    "no": 필요 없어요. 내부에서 먼저 써 보거나 급히 꺼야 할 일이 있다면 두는 편이 좋아요.
  flag.fallback:
    title: 플래그가 꺼져 있을 때는 무엇이 보이나요?
    why: 처음에는 꺼진 채로 배포돼서 사용자는 이 모습을 먼저 봐요.
    hint: 직접 적어 주셔도 돼요.
  scope:
    title: 전부 하나의 기능으로 함께 출시하나요?
    why: 켜고 끄는 데 스위치가 둘 필요하다면 피치도 둘일 가능성이 높아요.
    hint: "**네** 또는 **아니요**로 답해 주세요."
    "yes": 네, 스토리를 따로 출시할 일이 없다면요.
  lint:
    title: 이 표현들을 고칠까요?
    why: 피치에는 제품 용어와 구체적인 값을 써요.
    hint: '`"이전"을 "이후"로 바꿔 주세요`나 `edit <라벨> <내용>`으로 직접 고쳐도 돼요. 의도한 표현이라 그대로 두려면 **유지**(PR에 표시돼요), 제품 이름이라면 `allow <이름>`이라고 해 주세요.'
    example: "`edit`과 라벨 뒤에, 제품을 쓰는 사람에게 설명하듯 그 줄을 다시 적어 주세요."

inputs:
  none: 이 기능에서 사용자가 직접 넣는 값은 없다.
  entered: "{labels} 규칙에 값을 입력하는 내용이 있어서 없다고 기록할 수 없어요. 그 값을 적어 주시거나, 입력하는 값이 아니라면 규칙을 고쳐 주세요."

flag:
  usual_fallback: 새 기능은 노출되지 않고 지금과 똑같이 동작한다.
  required: 팀 프로필에서 피처 플래그를 필수로 정해 두어서 **네**만 고를 수 있어요.
  too_broad: 그렇다면 기능이 둘 이상이니, 기능마다 피치를 따로 두는 편이 좋아요.

split:
  story: "{title} (규칙 {rules}개)"
  too_large: 피치 하나에 담기에는 너무 커요(L3). 스토리 {stories}개(최대 {maxStories}개), 규칙 {rules}개(최대 {maxRules}개)예요. 묶음마다 스위치 하나로 켜고 끌 수 있게 나눠 주세요.
  too_large_ahead: 피치 하나에 담기에는 너무 커요(L3). 스토리 {stories}개(최대 {maxStories}개), 규칙 {rules}개(최대 {maxRules}개)예요. 스토리가 확인되는 대로 나누는 방법을 제안할게요.
  one_switch_each: 묶음마다 스위치 하나로 켜고 끌 수 있게 나눠 주세요.
  few_merged_stories: 스토리가 네 개보다 적으면 스토리 하나짜리 묶음이 생겨서, 엄격한 검증기는 통과하지 못해요. 분할보다 수정이 나을 수 있어요.
  one_subject: 지금 스토리는 기능 하나와 그 기능이 실패하는 경우로 보여요. 다른 기능을 `/prd add story <내용>`으로 알려 주시거나, 그 기능의 규칙을 `/prd move <라벨> to 새 스토리 <제목>`으로 옮겨 주세요.
  few_stories: 묶음마다 모자란 스토리는 이어서 여쭤볼게요. 규칙을 다르게 나누려면 먼저 `/prd move <첫 규칙>-<끝 규칙> to 새 스토리 <제목>`을 보내 주세요.
  division: "`{first}`~`{last}` 규칙은 한 피치에 다 들어가지 않아서, 조건/행동/결과가 같은 “{title}” 스토리로 이어 가요."
  agreed: 피치 {count}개로 나눌게요. 공통된 내용은 한 번만 여쭤봐요.
  declined: 피치 하나로 둘게요.
  put_off: 지금은 나누지 않을게요. 게이트를 통과하려면 더 짧아야 하고, `/prd split`으로 제안을 다시 볼 수 있어요.
  unavoidable: 이 크기로는 PR을 열 수 없어요. 나누거나, `/prd remove <라벨>`로 줄이거나, `/prd cancel`로 그만둘 수 있어요.
  no_draft: 아직 나눌 초안이 없어요. 이미 머지된 피치를 나누려면 첫 질문에 `split <파일>`이라고 답해 주세요.
  needs_stories: 나누려면 스토리가 둘은 있어야 해요. 스토리를 추가하거나 `/prd move <라벨> to 새 스토리 <제목>`으로 만들어 주세요.
  unread: 어떻게 묶을지 제가 알아듣지 못했어요. `1+2, 3+4`처럼 스토리 번호는 +로 잇고 묶음은 쉼표로 나눠 주세요.
  unread_part: 어느 묶음인지 1~{count} 중에서 번호로 알려 주세요.
  closest_part: 내용이 가장 가까운 {part}번 묶음에 넣어요.
  audit_failed: 이렇게 나누면 빠지거나 겹치는 내용이 생겨서 그대로 두었어요. 다르게 묶어 주세요.
  still_too_large: "{part}번 묶음이 여전히 너무 커요(L3). 더 작게 묶어 주세요."
  target_too_large: "{part}번 묶음은 여전히 너무 커서 수정할 수 없어요(L3). 다른 묶음을 고르거나 `/prd back`으로 돌아가 다시 묶어 주세요."
  thin: "스토리가 하나뿐인 묶음: {parts}. 엄격한 검증기를 통과하려면 둘은 있어야 하니, 필요하면 `/prd back`으로 돌아가 다시 묶어 주세요."
  scope_line: 이 피치는 {file} 중 {topic} 부분을 다룬다.
  place:
    what: 항목
    where: 들어가는 곳
    everywhere: 모든 묶음
    edge: 엣지 케이스
    input: 입력 항목
    no-go: 범위 제외
    cover: 티켓
  title: "{title}: {topics}"
  title_and_more: "{title}: {topics} 외"
  shared_topic: 공통 규칙

move:
  before: “{text}” 줄을 “{other}” 앞으로 옮겼어요.
  after: “{text}” 줄을 “{other}” 뒤로 옮겼어요.
  done: 규칙 {count}개를 {label} 스토리로 옮겼어요.
  not_a_rule: "`{label}` 줄은 규칙이 아니에요. 스토리 사이에서는 규칙만 옮길 수 있어요."
  not_a_story: "`{label}` 줄은 스토리가 아니에요. `S2` 같은 라벨이나 `새 스토리 <제목>`을 적어 주세요."
  one_list: 이 팀은 모든 규칙을 한 목록에 두어서, 규칙이 스토리에 속하지 않아요.

edit:
  malformed:
    move: "`/prd move S1.R3 to S2`나 `/prd move S1.R3-R9 to 새 스토리 <제목>`처럼 옮길 규칙과 스토리를 적어 주세요."

lint:
  found:
    identifier: "`{label}` **{found}**: {hint}"
    code: "`{label}` **{found}**: {hint}. 제품을 쓰는 사람은 이것을 뭐라고 부르나요?"
    talk: "`{label}` “{found}”: 피치에 넣을 문장이 아니라 대화가 섞여 들어간 것 같아요."
    fragment: "`{label}` 규칙이 되려면 내용이 조금 더 필요해요. 누가 무엇을 해야 하나요?"
    handling: "`{label}` 이대로면 개발자가 짐작해서 정하게 돼요. 어떻게 되고, 사용자에게는 무엇이 보이나요?"
    speech: "문체가 섞여 있어요. 문서체(~한다)가 아닌 줄: {labels}"
    vague: "`{label}` **{found}**: 읽는 사람마다 다르게 이해할 수 있어요. {hint}"
    buried-rule: "`{label}` **{found}**: 키워드 위치가 맞지 않아요. 규칙은 스토리 안에 두고 키워드로 시작해야 해요."
    precedence: "`{label}` **{found}**: 피치 사이의 우선순위를 정하는 표현이에요. 상대 피치를 수정하고 이 줄은 고쳐 주세요."
    drift: "`{label}` **{found}**: {hint}에서는 같은 뜻으로 **{suggestion}** 표현을 써요."
  fix:
    replace: "`{label}`: “{found}” → “{suggestion}”"
    remove: "`{label}` 줄을 빼요."
    rewrite: "`{label}` → {suggestion}"
    unbury: "`{label}`: {found} 키워드를 규칙 형식으로 옮기거나 일반 단어로 바꿔요."
    keep: "`{label}`: 구체적인 값을 정할 수 없다면 “{found}” 표현을 그대로 둬요. 의도한 표현으로 PR에 표시돼요."
    headings: "스토리에 제목을 달기 전에 쓴 피치예요. 다음 제목을 붙여요: {titles}"
    allow: “{found}” 표기를 사용자가 아는 이름으로 허용해요.
  also_in: "(같은 표현: {labels})"
  by_hand: 해당하는 줄을 짧게 고치거나 빼면 통과할 수 있어요.
  reword: 이 부분은 제가 대신 고치기 어려워요. `"이전"을 "이후"로 바꿔 주세요`나 `edit <라벨> <내용>`을 써 주세요.
  reword_or_keep: 이 부분은 직접 고치거나 `remove <라벨>`로 빼 주세요. 의도한 표현이라면 **유지**라고 해 주세요. PR에 표시돼요.
  speech_kept: 문체는 그대로 둘게요.
  cannot_keep: 코드에서 쓰는 이름이나 제자리에 있지 않은 규칙은 고쳐야 PR을 열 수 있어요. 제품 이름이라면 `allow <이름>`으로 알려 주세요.

gate:
  passed: "**게이트 통과**: 기준 {total}개 중 {score}개 충족 ({threshold}개 필요)"
  refused: "**아직 PR을 열 수 없어요**: 기준 {total}개 중 {score}개 충족 ({threshold}개 필요)"
  blocked: "**아직 PR을 열 수 없어요.** 점수({total}개 중 {score}개)는 충분하지만 고칠 항목이 남아 있어요."
  criterion: 기준
  verdict: 결과
  why: 근거
  pass: ✅ 통과
  fail: ❌ 미달
  blocks: "점수와 관계없이 고쳐야 하는 항목:"
  same_scope: 이전 피치에 없던 스토리를 추가하지 않았어요.
