# 대화 문구. 항목은 Markdown이며, {placeholder}에 들어가는 값은 이스케이프돼요.

topic:
  start:
    name: 시작
    explain: 피치는 짧은 PRD예요. 제품 영역인 도메인별로 보관하고, 한번 머지되면 고치지 않아요. 별개의 주제라면 **새 피치**를 쓰고, 기존 피치의 약속을 바꾸려면 **수정**을 고르세요. 수정하면 고친 사본이 추가되고 이전 피치는 폐기돼요.
  domain:
    name: 새 도메인
    explain: 도메인은 제품의 한 영역을 담는 폴더예요. 누구나 어디를 봐야 할지 알 수 있게 목록을 짧게 유지하기 때문에, 추가하려면 리드 승인이 필요해요.
  split:
    name: 분할
    explain: 분할은 스토리를 한 글자도 바꾸지 않고 몇 묶음으로 나누는 작업이에요. 묶음마다 피치가 하나씩 생기고, 규칙은 저마다 한 묶음에만 들어가며, 원본은 폐기돼요.
  context:
    name: 참고 자료
    explain: 이미 써 두신 내용을 활용해 질문을 줄여요. 확인해 주신 내용만 남겨요.
  background:
    name: 배경
    explain: 배경은 논의에 없던 사람에게 왜 만들어야 하는지 알려 주는 부분이에요. 지금 누가 어떤 불편을 겪는지 한두 문장으로 적고, 수치가 있으면 함께 적어 주세요.
  stories:
    name: 스토리
    explain: 스토리는 기능을 쓰는 흐름 하나예요. 어떤 **조건**에서 사용자가 어떤 **행동**을 하면 어떤 **결과**가 보이는지 적어요. 피치에는 차례로 Given, When, Then이라고 표시돼요. 규칙은 그 흐름에서 제품이 지켜야 할 것을 QA가 확인할 수 있게 적은 문장이에요.
  inputs:
    name: 입력 항목
    explain: 사용자가 값을 입력하거나 고르는 곳마다, 어떤 값을 받고 나머지는 어떻게 처리하는지 개발자가 알아야 해요.
  edges:
    name: 엣지 케이스
    explain: 엣지 케이스는 연결 끊김이나 중복 탭처럼 드물게 생기는 상황이고, 처리는 그때 사용자에게 보이는 결과예요. 적어 두지 않으면 구현하는 사람이 임의로 정하게 돼요.
  nogos:
    name: 범위 제외
    explain: 읽는 사람이 기대할 법하지만 이 피치에서는 다루지 않는 것이에요. **보류**(다음 피치에서), **미제공**(의도적으로), **범위 밖**(다른 도메인 담당) 중 하나로 분류해요.
  flag:
    name: 출시 방식
    explain: 피처 플래그는 배포 없이 기능을 켜고 끄는 스위치예요. 스위치 하나로 전부 켜고 끌 수 없다면 기능이 둘일 가능성이 높아요.
  team:
    name: 팀 체크리스트
    explain: 팀 프로필에 있는 항목이라 피치를 쓸 때마다 여쭤봐요. 자세한 내용은 프로필 담당자에게 물어보세요.
  update:
    name: 수정 내용
    explain: 피치의 사본을 만들었어요. 바뀐 숫자, 뺄 규칙, 추가할 규칙처럼 달라지는 점을 말씀해 주세요. 나머지 줄은 그대로 남아요.
  lint:
    name: 표현 점검
    explain: 피치는 모든 직군이 읽기 때문에 코드 용어 대신 제품 용어를 쓰고, 해석이 갈리는 표현 대신 구체적인 값을 적어요.
  review:
    name: 리뷰
    explain: 리뷰어마다 자기 관점에서 초안을 읽었어요. 초안에 반영하려면 **수용**, 일부러 빼려면 **범위 제외**, 동의하지 않으면 사유와 함께 **기각**을 골라 주세요. 기각 사유는 PR에 남아요. 답하지 않은 의견도 팀에서 볼 수 있게 PR에 남겨요.
  publish:
    name: 마지막 단계
    explain: 드래프트 PR로 이 파일들을 팀에 제안해요. 머지는 사람이 직접 하고, PR을 연 뒤에도 초안을 고칠 수 있어요. 슬러그는 파일 이름에 들어가는 영문 부분이에요.

q:
  context:
    title: 먼저 읽어 볼 자료가 있나요?
    why: 메모나 정책, 논의 내용이 있으면 더 나은 추천을 드릴 수 있어요. 요약을 보여 드리고, 그 요약만 남겨요.
    hint: |
      글을 붙여 넣거나(30줄까지), 이 저장소의 파일 경로, `#12` 같은 이슈 번호, 공개 링크를 주세요. 없으면 **없음**이라고 해 주세요.

      <sub>자료당 5,000단어, 모두 합쳐 10쪽까지 받아요. Figma는 파일 전체가 아닌 프레임 링크(`node-id` 포함) 3개까지, Notion은 워크스페이스나 데이터베이스가 아닌 개별 페이지만 받아요. 로그인이 필요한 자료는 열 수 없으니 필요한 부분을 붙여 넣어 주세요.</sub>
    none: 없어요. 바로 질문으로 넘어가요.
  context.summary:
    title: 요약이 맞나요? ({name})
    why: 아래 요점만 남겨요.
    hint: "`2: 고친 문장`, `3번 삭제`처럼 고치거나 요점을 덧붙여 주세요. **아니요**라고 하면 이 자료는 쓰지 않아요."
    keep: 이 요점대로 남겨요.
  context.scope:
    title: 자료 중 어느 부분이 이번 피치의 범위인가요?
    why: 자료는 보통 피치 하나보다 넓은 내용을 다뤄요.
    hint: 한 문장으로 직접 적어 주셔도 돼요.
  prefill:
    title: 이슈를 이렇게 이해했어요. 맞나요?
    why: 이슈에 답이 있는 질문은 건너뛸게요.
    hint: 고칠 곳이 있으면 말씀해 주세요. **아니요**라고 하면 전부 쓰지 않아요.
    keep: 모두 그대로 써요.
  open_value:
    title: "{label}에서 아직 비어 있는 값은 어떻게 정할까요?"
    why: 값이 모두 정해져야 피치를 머지할 수 있어요.
    hint: 값을 알려 주세요. 나중에 정하려면 **모르겠어요**라고 해 주세요.
    example: 값만 적어도 돼요.
  section:
    title: “{heading}” 섹션에는 무엇을 적을까요?
    why: 팀에서 필수로 정한 섹션이에요. {description}
    hint: 편하게 직접 적어 주세요.
    example: 이름, 수치, 날짜를 넣어 두세 문장으로 적어 주세요.
  criterion:
    title: 초안이 “{label}” 기준을 충족하나요?
    why: 팀의 게이트 기준인데 제가 판단할 수 없어요. {condition}
    hint: "**네** 또는 **아니요**로 답해 주세요."
    "yes": 네, 직접 확인하셨다면요. 답변은 PR에 표시돼요.
  publish:
    title: PR을 열까요?
    why: 아래 내용을 팀에 제안해요.
    hint: "고칠 곳이 있으면 말씀해 주세요. `제목: …`, `slug: …`로 이름을 바꾸거나 **취소**할 수도 있어요."
    open: 드래프트 PR로 열어요.
    ordinary: 드래프트가 아닌 일반 PR로 열어요.
    example: |
      slug: easy-returns
      좋아요
  confirm:
    title: 이런 뜻이 맞나요?
    which: 어느 쪽을 말씀하신 건가요?
    why: 확실하지 않아서 아직 초안에 넣지 않았어요.
    take: 위 내용대로 반영해요.
    first: 말씀에 가장 가까운 **A**로 반영해요.
    hint: 맞으면 **좋아요**(ok), 아니면 **아니요**라고 답해 주세요.
    choose: 맞으면 **좋아요**(ok), 다른 쪽이면 그 알파벳을, 모두 아니면 **아니요**라고 답해 주세요.
    next: "다른 내용을 적으시면 이 질문의 답으로 받을게요:"

saved:
  scaffolding: 기본 구성 파일을 PR에 함께 넣을게요.
  no_scaffolding: 기본 구성 없이 피치만 넣을게요.
  reason: "사유를 기록했어요: “{text}”"
  approval: "{login} 님이 리드 승인을 확인했다고 기록했어요."
  domain: "새 도메인: “{domain}”"
  existing_domain: 기존 “{domain}” 도메인에 새 피치를 써요.
  description: "설명을 저장했어요: “{text}”"
  split: "{count}개 묶음으로 나눴어요. 빠지거나 겹치는 규칙은 없어요."
  split_target: "{part}번 묶음의 사본을 수정해요."
  context: 요점 {count}개를 남겼어요.
  context_dropped: 이 자료는 쓰지 않을게요.
  context_scope: "범위를 기록했어요: “{text}”"
  prefill: 이슈 내용을 그대로 반영했어요.
  prefill_part: 보여 드린 줄을 반영했어요. 쓰지 않은 문장은 빼 두었어요.
  prefill_dropped: 이슈 내용은 두고 하나씩 여쭤볼게요.
  alternate: "{label} 스토리를 실패 흐름으로 볼게요."
  flag: 피처 플래그를 두기로 했어요. 아니라면 **플래그는 필요 없어요**라고 해 주세요.
  no_flag: 피처 플래그는 두지 않아요.
  scope: 하나의 기능으로 함께 출시해요.
  criterion_met: “{label}” 기준을 충족한다고 기록했어요.
  criterion_unmet: “{label}” 기준을 충족하지 못한다고 기록했어요.
  allowed: "제품 이름으로 등록했어요: “{term}”. PR에도 표시돼요."
  kept: "의도한 표현으로 남겼어요: {words}"
  decisions: "리뷰 의견:"
  slug: "슬러그: “{slug}”"
  commit: 수정 내용을 커밋({commit})하고 PR 설명에도 반영했어요.
  skipped: 이 질문은 건너뛰었어요.
  moved: "{label} 스토리로 옮겼어요: “{text}”"

note:
  plain: "{text}"
  welcome: 이 이슈를 피치(기능 하나의 짧은 기획서)로 만들어 볼게요. 편하게 답해 주시고, 고칠 곳은 언제든 말씀해 주세요.
  unresolved: "{tag} 표시를 해 두었어요. PR을 열기 전에 다시 여쭤볼게요."
  unread: "반영하지 못했어요: “{text}” 고칠 내용이면 어느 줄인지 라벨이나 문구로 알려 주시겠어요? 새 내용이면 한 번만 더 보내 주세요."
  resumed: 멈춘 곳부터 이어서 할게요.
  restarted: 처음부터 다시 시작해요. `/prd back`으로 되돌릴 수 있어요.
  went_back: 한 단계 뒤로 돌아갔어요.
  edited: 고쳐 주신 답변으로 그 단계를 다시 반영했어요.
  joined: 연달아 주신 답변을 하나로 합쳐 읽었어요.
  carrying_on: 이제 이어서 진행할 수 있어요.
  fell_back: ⚠️ 제 댓글 하나가 삭제되거나 손상되어, 마지막 정상 상태로 돌아가 답변을 다시 읽었어요.
  state_lost: ⚠️ 이전 인터뷰를 복구하지 못해 새로 시작해요. 이전 답변은 위에 남아 있으니 복사해서 쓰시면 돼요.
  verified: 메인테이너가 인터뷰를 재개했어요.
  edits_carried: 수정하신 내용을 최신 버전의 피치로 옮겼어요.
  edits_not_carried: ⚠️ 수정하신 내용이 최신 버전과 충돌해 새 사본으로 시작해요. 위에 남아 있는 수정 내용을 다시 보내 주세요.
  renamed: "같은 이름의 파일이 있어 이 이름으로 저장했어요: {file}"
  took_commit: "{file} 파일에 다른 커밋이 있어 그 버전을 초안으로 삼았어요."
  revision_collided: 수정하시던 줄이 그 커밋에서도 바뀌어 커밋된 쪽을 남겼어요. 필요하면 수정 내용을 다시 보내 주세요.
  not_committed: 수정 내용은 아직 커밋하지 않았어요. 취소하려면 `/prd cancel`을 보내 주세요.
  answer_by_command: 이슈 작성자가 아니시라면 답변을 제 이름이나 `/prd answer`로 시작해 주세요.
  revision_dropped: 수정을 취소했어요. PR은 그대로예요.
  close_the_pull: 피치를 철회하려면 PR을 닫아 주세요.
  model:
    failed: <sub>언어 모델에서 쓸 수 있는 답을 받지 못해 기본 규칙으로 진행했어요.</sub>
    budget: <sub>이 인터뷰의 모델 호출 한도를 다 써서 기본 규칙으로 진행했어요.</sub>
  talk: 나누신 말씀으로 보고 초안은 그대로 두었어요.
  no_change: 초안에 이미 있는 내용이에요.
  empty_draft: 초안에 아직 내용이 없어요.
  proposal_dropped: 제안한 내용은 반영하지 않았어요.

problem:
  example_only: 이번에는 예시만 보여 드려서 그대로 넣을 내용이 없어요. 짧게라도 직접 적어 주시겠어요?
  empty: 답변에서 내용을 찾지 못했어요.
  no_such_item: 목록에서 그 번호를 찾지 못했어요. 1번부터 {count}번 중에서 골라 주세요.
  not_that: 그 추천은 뺐어요. 직접 적거나 **패스**라고 해 주세요.
  needed: 다음으로 넘어가려면 이 질문의 답이 필요해요. 그만두려면 `/prd cancel`을 보내 주세요.
  needed_or_later: 피치에 꼭 필요한 내용이에요. 직접 적어 주시거나, 나중에 답하려면 **모르겠어요**라고 해 주세요.
  no_edit: 어디를 바꿀지 제가 찾지 못해 그대로 두었어요. `5일 말고 10일`처럼 적거나 `E2 삭제`처럼 줄을 짚어 주세요.
  typo: “{typed}” 명령을 알아듣지 못했어요. `/prd {nearest}` 명령을 찾으셨나요?
  command: “{typed}” 명령을 알아듣지 못했어요. 아래 목록을 참고해 주세요.
  nothing_to_undo: 되돌아갈 이전 단계가 없어요.
  pull_is_open: PR이 이미 열려 있어요. 고칠 내용을 말씀해 주시거나, 처음부터 하려면 PR을 먼저 닫아 주세요.
  stopped: 인터뷰가 중단된 상태예요. 먼저 `/prd resume`을 보내 주세요.
  disagreement: "{people} 님의 답이 서로 달라서 어느 쪽도 반영하지 않았어요. 의견을 맞춘 뒤 한 분이 다시 답해 주세요."
  how_to_go_back: 네, **되돌리기**라고 해 주세요. 마지막 답변을 취소하고 그 질문을 다시 여쭤볼게요.

reviewing:
  line_gone: 이 댓글이 달린 줄은 이제 피치에 없어서 바꾸지 않았어요. 최신 버전에 댓글을 달아 주세요.
  suggestion: 그 제안에서 피치의 줄을 바꾸는 내용을 찾지 못했어요. **Commit suggestion** 버튼을 누르면 그대로 반영돼요.
  unclear: 그 댓글에서 바꿀 내용을 찾지 못해서 그대로 두었어요. `10일로 바꿔 주세요`, `이 줄 삭제`처럼 말씀해 주세요.
  on_lines: "{labels}에 달린 댓글: {cause}"
  left: "{labels}에는 아직 그대로 있어요: “{text}”"

second_thoughts:
  issue_reread: 이슈가 수정되어서 다시 읽었어요.
  issue_edited: 이슈가 수정되었는데, 초안에는 아직 예전 내용이 있어요.
  ungrounded: "이슈가 수정되어서 이 줄들의 근거가 된 문장이 없어졌어요: {labels}. 바꿔야 하면 알려 주세요."
  reply_edited: "[이전 답변]({url})이 수정되었는데, 초안에는 아직 예전 내용이 있어요."
  reply_taken: "[이전 답변]({url})이 수정되어서 이렇게 바꿨어요: “{text}”"
  reply_too_late: "[이전 답변]({url})이 수정되었지만 그 단계를 다시 진행할 수는 없어요. 무엇을 바꿀지 알려 주시거나 `/prd restart`를 보내 주세요."
  deleted: 답변 하나가 삭제되었지만, 그 내용은 아직 초안({labels})과 제 이전 댓글에 남아 있어요. `/prd forget`을 보내면 양쪽에서 모두 지워요.
  deleted_notes: 답변 하나가 삭제되었어요. 초안에는 그 내용이 없지만, 제 메모와 이전 댓글에는 남아 있을 수 있어요. `/prd forget`을 보내면 양쪽에서 모두 지워요.
  forgotten: 삭제된 답변의 내용을 초안에서 지우고, 그 뒤에 쓴 제 댓글을 비웠어요. GitHub의 댓글 수정 기록에는 남아 있으니 쓰기 권한이 있는 분이 거기서 지워 주세요. 이미 발송된 메일은 되돌릴 수 없어요.
  still_committed: PR의 이전 커밋과 PR 설명의 수정 기록에도 남아 있어요.
  still_in_file: PR 설명에서는 지웠지만, 아래 질문에 답해 주셔서 커밋할 때까지 PR의 파일에는 남아 있어요. 이전 커밋과 PR 설명의 수정 기록에는 그 뒤에도 남아요.
  stays_in_file: PR 설명에서는 지웠지만 그 수정 기록에는 남아 있어요. PR이 열려 있지 않아서 파일과 커밋에도 그대로 남아요.
  not_forgotten: 삭제된 답변의 내용은 아직 남아 있어요. 지우려면 `/prd forget`을 보내 주세요.
  reply_unused: "[이전 답변]({url})이 수정되었지만 이 내용으로는 초안이 바뀌지 않았어요: “{text}” 고칠 내용이면 어느 줄인지 라벨이나 문구로 알려 주세요."
  nothing_deleted: 삭제된 답변에서 가져온 내용이 없어요. 먼저 답변을 삭제하거나, `/prd remove <라벨>`로 줄을 빼 주세요.
  cleared: <sub>삭제된 답변의 내용이 들어 있어서 이 댓글을 비웠어요.</sub>

limit:
  reply: 답변이 {limit}자를 넘어 읽지 못했어요. 나눠서 보내 주세요.
  edits: 한 답변에 수정이 {limit}건을 넘어 아직 하나도 반영하지 못했어요. 나눠서 보내 주세요.
  draft: 초안이 {limit}바이트를 넘게 되어 저장하지 못했어요. 일부를 먼저 지우거나 별도 피치로 나눠 주세요.
  issue: 이슈가 {limit}자를 넘어 내용을 가져오지 못했어요. 진행하면서 필요한 부분을 붙여 넣어 주세요.
  state: ⚠️ 이 답변까지 넣으면 인터뷰가 GitHub 댓글 하나에 들어가지 않아 저장하지 못했어요. 이전 내용과 마지막 질문은 그대로예요. 짧게 줄여 보내거나 `/prd remove <라벨>`로 초안을 줄여 주세요.

edit:
  no_label: 초안에 {label} 줄이 없어요. 라벨은 “현재 초안”에서 볼 수 있어요.
  not_found: 초안에서 “{text}” 문구를 찾지 못했어요. 문구를 그대로 복사하거나 `edit <라벨> <내용>`을 써 주세요.
  no_draft: 지금은 고칠 초안이 없어요.
  carried: 분할은 스토리를 바꾸지 않고 옮기기만 해요. 내용도 바꾸려면 `분할 후 수정`을 고르거나, 머지된 뒤 그 묶음을 수정하는 이슈를 열어 주세요.
  not_a_product: “{term}” 표기는 제품 이름이 아닌 코드로 보여요. 사용자가 쓰는 말로 바꿔 주세요.
  only_the_title: "{label} 라벨은 스토리 제목만 가리켜서 바꾸지 않았어요. `{label}.T` 같은 라벨로 줄마다 고치거나, 스토리를 지우고 `/prd add story <내용>`으로 다시 보내 주세요."
  title_stays: 제목은 지울 수 없어요. `edit T <내용>`으로 바꿔 주세요.
  malformed:
    edit: "`edit`에는 라벨과 새 내용이 필요해요. 예: `/prd edit S1.R1 쇼핑몰은 2초 안에 응답해야 한다.`"
    remove: "`remove`에는 라벨이 필요해요. 예: `/prd remove E2`"
    add: "`add` 뒤에 story, rule, edge, no-go 중 하나와 내용을 적어 주세요. 예: `/prd add edge 연결 끊김: 다시 시도 버튼을 보여 준다`"
    replace: '`replace`에는 이전 문구와 새 문구를 따옴표로 적어 주세요. 예: `/prd replace "14일" with "30일"`'
    allow: "`allow`에는 제품 이름이 필요해요. 예: `/prd allow QuickShip`"

context:
  pasted: 붙여 넣은 글
  nothing_in: 요약할 문장을 찾지 못했어요({name}). 관련 질문이 나올 때 필요한 부분을 붙여 넣어 주세요.

prefill:
  unused: "**쓰지 않은 문장** (피치에 들어가야 할 것이 있으면 말씀해 주세요)"
  more: …외 {count}개
  besides: "**그 밖에**"
  flag: 피처 플래그를 두고 출시해요.
  no_flag: 피처 플래그는 두지 않아요.
  one_feature: 스위치 하나로 켜고 끌 수 있는 하나의 기능이에요.
  many_features: 스위치 하나로는 전체를 켜고 끌 수 없어요.

publish:
  adds: "{file} 추가"
  renamed: "{file} 추가 (같은 이름이 있어 끝에 번호를 붙였어요)"
  flips: "{file} 폐기 표시 (다른 내용은 그대로)"
  row: "{file}에 도메인 추가"
  needs_slug: 영문 파일 이름이 필요해요
  parts_hint: "묶음 하나의 이름이나 내용을 고치려면 `묶음 2 slug: refunds`처럼 번호로 시작해 주세요."
  selected: 이제 라벨은 {part}번 묶음 기준이에요.
  slug_first: "영문 파일 이름이 먼저 필요해요. `slug: easy-returns`처럼 소문자와 하이픈으로 적어 주세요."
  unresolved_title: 제목은 미확정으로 둘 수 없어 이전 제목을 유지했어요.
  revised_part: "{part}번 묶음의 수정본이고, 수정 전 묶음은 폐기된 상태로 들어가요"
  not_yet: PR은 아직 열지 않을게요. 고칠 내용을 알려 주시거나, 그만두려면 **취소**라고 해 주세요.
  no_drafts: 이 저장소에서는 드래프트 PR을 쓸 수 없어요. 일반 PR로는 열 수 있는데, 리뷰 준비가 된 것으로 보이고 리뷰어에게 알림이 갈 수 있어요.

recheck:
  domain_gone: 그사이 “{domain}” 도메인이 목록에서 빠졌어요. 다시 골라 주세요. 답변은 그대로 남아 있어요.
  target_gone: 그사이 {file} 피치가 대체되거나 폐기됐어요. 다시 골라 주시면 수정 내용을 가능한 만큼 옮겨 드릴게요.
  target_changed: 그사이 {file} 파일이 바뀌었어요. 다시 골라 주시면 수정 내용을 가능한 만큼 옮겨 드릴게요.
  target_too_large: "{file} 피치가 그사이 수정하기에는 너무 큰 크기(L3)가 됐어요. 다시 골라 주세요."

hold:
  maintainer: |
    ### 메인테이너를 기다리고 있어요
    공개 저장소에서는 쓰기 권한이 있는 분이 인터뷰를 시작해요. `/prd start`를 보내 주시면 이슈 작성자가 답할 수 있어요.
  unverified: |
    ### 메인테이너를 기다리고 있어요
    제 마지막 댓글에 담긴 기록을 검증할 수 없어요. 댓글이 편집·복사되었거나, 이슈가 이전되었거나, 서명 키가 바뀐 경우예요. 쓰기 권한이 있는 분이 `/prd resume`으로 이어 가거나 `/prd restart`로 새로 시작해 주세요.
  broken_setting: |
    ### 설정을 고쳐야 해요
    {cause}

    기본 브랜치에서 고친 뒤 `/prd resume`을 보내 주세요. 답변은 그대로 남아 있어요.
  elsewhere: |
    ### 피치는 다른 저장소에서 관리해요
    이곳은 앱 저장소예요. 피치가 있는 곳에 이슈를 열어 주세요: {where}
  archived: |
    ### 보관 처리된 저장소예요
    아무것도 쓸 수 없어요. 보관을 해제한 뒤 `/prd resume`을 보내 주세요. 답변은 그대로 남아 있어요.
  empty: |
    ### 저장소가 비어 있어요
    PR을 열려면 대상 브랜치가 있어야 해요. README 같은 파일을 하나 추가한 뒤 `/prd resume`을 보내 주세요.
  target_lost: |
    ### 작업하던 피치를 찾을 수 없어요
    이 저장소에 {file} 파일이 없어요. 이슈를 이전했다면 원래 저장소로 되돌리거나 여기에 새 이슈를 열어 주세요.
  closed: |
    ### 잠시 멈췄어요
    이슈가 닫혔어요. 다시 열면 이어서 진행해요. 답변은 그대로 남아 있어요.
  unlabelled: |
    ### 잠시 멈췄어요
    `prd` 라벨이 빠졌어요. 라벨을 다시 붙이거나 `/prd resume`을 보내면 이어서 진행해요. 답변은 그대로 남아 있어요.
  too-long: |
    ### 스레드가 너무 길어 더 진행할 수 없어요
    지금까지 {limit}번 답했어요. 새 이슈를 열고 초안을 붙여 넣어 주시면 거기서부터 읽을게요.
  forbidden_path: |
    ### {path} 경로에는 쓸 수 없어요
    피치 폴더 밖의 경로예요. 설정과 프로필의 경로를 확인한 뒤 `/prd resume`을 보내 주세요.
  cannot_flip: |
    ### {path} 파일에 폐기 표시를 할 수 없어요
    프런트매터에 `deprecated: false` 줄이 있어야 해요. 고친 뒤 `/prd resume`을 보내 주세요.
  branch_taken: |
    ### 브랜치가 이미 쓰이고 있어요
    {branch} 브랜치에 다른 분의 커밋이 있어 덮어쓰지 않았어요. 브랜치를 지우거나 이름을 바꾼 뒤 `/prd resume`을 보내 주세요.
  own_pull: |
    ### 이 이슈의 PR이 이미 있어요
    다른 초안으로 열린 PR이 있어요: {pull}

    그 PR을 닫고 `/prd resume`을 보내면 지금 초안으로 새로 열어요.
  rival: |
    ### 같은 피치를 대체하는 PR이 또 있어요
    {pull} PR도 {file} 피치를 폐기해서, 한쪽이 다른 쪽의 변경을 지우게 돼요. 그 PR이 머지되거나 닫힌 뒤 `/prd resume`을 보내 주세요. 답변은 그대로 남아 있어요.
  file_moved: |
    ### 브랜치에서 피치를 찾을 수 없어요
    {file} 파일이 삭제되거나 이름이 바뀌어 고칠 수 없어요. 브랜치에서 직접 고치거나, 파일을 되돌린 뒤 명령을 다시 보내 주세요.

refused:
  permission: |
    ### 권한이 부족해요
    GitHub 응답: {cause}

    관리자가 앱에 contents, issues, pull requests 쓰기 권한을 준 뒤 `/prd resume`을 보내 주세요. 답변은 그대로 남아 있어요.
  branch: |
    ### GitHub에서 브랜치를 거부했어요
    GitHub 응답: {cause}

    대개 룰셋 때문이에요. 관리자가 앱의 `prd-bot/**` 브랜치 생성과 푸시를 허용한 뒤 `/prd resume`을 보내 주세요. 답변은 그대로 남아 있어요.
  archived: |
    ### 보관 처리된 저장소예요
    GitHub 응답: {cause}

    보관을 해제한 뒤 `/prd resume`을 보내 주세요. 답변은 그대로 남아 있어요.
  other: |
    ### GitHub에서 요청을 거부했어요
    GitHub 응답: {cause}

    메인테이너가 원인을 확인한 뒤 `/prd resume`을 보내 주세요. 답변은 그대로 남아 있어요.

ending:
  open: "### 드래프트 PR을 열었어요: {pull}"
  open_ordinary: "### PR을 열었어요: {pull}"
  revise: 리뷰와 머지는 팀에서 해요. 그 전에 고칠 곳이 있으면 여기나 PR에서 제 이름으로 댓글을 시작하고 바꿀 내용을 적어 주세요.
  current: "PR은 최신 상태예요: {pull}"
  merged: |
    ### 이미 머지된 피치예요
    {pull} PR이 머지되었고, 머지된 피치는 고치지 않아요. 바꾸려면 `prd` 라벨을 붙인 새 이슈를 열고 {file} 피치의 **수정**(update)을 골라 주세요.
  closed: |
    ### PR이 닫혔어요
    {pull} PR이 머지되지 않고 닫혔어요. `/prd resume`을 보내면 초안을 이어서 작업해요.
  cancelled: |
    ### 중단했어요
    저장소에는 아무것도 쓰지 않았어요. `/prd resume`으로 이어 가거나 `/prd restart`로 새로 시작할 수 있어요.
  no-approval: |
    ### 리드 승인을 받을 때까지 멈출게요
    저장소에는 아무것도 쓰지 않았어요. 승인을 받으면 `/prd resume`을, 기존 도메인을 쓰려면 `/prd restart`를 보내 주세요.
  reason:
    cancelled: 요청에 따라 취소
    no-approval: 새 도메인에 대한 리드 승인 없음

outcome:
  heading: "**결과 기록**"
  intent: "작업 유형: {intent}"
  insight: "한 줄 요약: {insight}"
  files: "파일: {files}"
  stopped: "중단 사유: {reason}"
  split: 규칙을 바꾸지 않고 피치 하나를 {count}개로 나눠요.

comment:
  draft: 현재 초안
  commands: 명령어
  own_part: 수정할 때마다 여기부터 다음 숨은 줄까지를 새로 써요. 덧붙일 내용은 그 위나 아래에 적어 주세요.
  cut: "*…나머지는 여기에 다 들어가지 않아 생략했어요. 내용은 그대로 보관돼요.*"
  borrowed: "번역이 없어 영어로 표시한 문구: {keys}"
  command_list: |
    - `/prd status` 초안 보기, `/prd help` 이 목록 보기
    - `/prd back` 한 단계 되돌리기
    - `/prd edit <라벨> <내용>`, `/prd remove <라벨>`
    - `/prd add story|rule|edge|no-go <내용>`
    - `/prd replace "이전" with "이후"`
    - `/prd move S1.R3-R9 to S2` 규칙 옮기기 (`to 새 스토리 <제목>`도 돼요)
    - `신규 <도메인>`, `수정 <파일>`, `분할 <파일>`, `합치기 <파일> <파일>`, `폐기 <파일>`: 첫 질문에 바로 답하기
    - `/prd split` 초안을 여러 피치로 나누기
    - `/prd allow <용어>` 제품 이름으로 등록
    - `/prd answer <내용>` 작성자 대신 답하기 (쓰기 권한 필요)
    - `/prd forget` 삭제한 답변의 내용을 초안과 제 댓글에서 지우기
    - `/prd cancel`, `/prd resume`, `/prd restart`, `/prd start`
    - `//`나 동료 멘션으로 시작하는 댓글은 읽지 않아요

receipt:
  added: "✓ 추가했어요"
  changed: "✓ 고쳤어요"
  removed: "✓ 뺐어요"
  before: "이전:"
  undo: 의도와 다르면 **되돌리기**라고 해 주세요.
  counts: "{added}줄을 추가하고, {changed}줄을 고치고, {removed}줄을 뺐어요. 전체 초안은 아래에 펼쳐 두었어요."

proposal:
  added: 추가할 내용
  changed: 고칠 내용
  removed: 뺄 내용
  moved: "{label} 스토리로 옮길 내용"
