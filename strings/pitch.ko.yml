pitch:
  frontmatter:
    absent: "프런트매터가 없어요. 파일 맨 위의 --- 두 줄 사이에 domain, supersedes, deprecated를 적어 주세요."
    unclosed: "프런트매터가 닫히지 않았어요. 끝에 --- 줄을 넣어 주세요."
    too_long: "프런트매터가 {limit}자를 넘어요. 긴 설명은 본문으로 옮겨 주세요."
    not_a_map: "프런트매터는 key: value 형식으로 적어야 해요."
    invalid: "프런트매터의 YAML 문법이 올바르지 않아요: {cause}"
  structure:
    too_few_stories: "제목이 있는 스토리가 {needed}개 이상 필요해요. 지금은 {count}개예요."
    no_rule: '{label} "{title}" 스토리에 규칙이 없어요. 하나 이상 추가해 주세요.'
    buried_rule: "{label} 문장 중간에 {keyword} 키워드가 있어요. 키워드로 시작하는 별도 항목으로 나눠 주세요."
    leaked_rule: "{label} {keyword} 규칙이 스토리 밖에 있어요. 해당하는 스토리 안으로 옮겨 주세요."
  inputs:
    absent: "값을 입력받는 규칙({labels})이 있는데 입력 항목 표가 없어요. 값마다 정리하거나, 어느 피치에서 정의하는지 적어 주세요."
    header: "입력 항목 표의 열은 다음과 똑같아야 해요: {columns}"
    empty: "입력 항목 섹션이 비어 있어요. 값마다 한 행씩 적거나, 어느 피치에서 정의하는지 한 문장으로 적어 주세요."
    sentence: "{label} 줄은 표로 바꾸거나, 어느 피치에서 입력을 정의하는지 확정된 한 문장으로 적어 주세요."
    extra_cells: "{label} 행의 칸이 표의 열보다 많아요. 남는 칸을 지워 주세요."
    open_cell: '{label} 행의 "{column}" 칸이 정해지지 않았어요. 내용을 채워 주세요.'
    repeated: '{label} 행의 "{field}" 항목이 중복돼요. 한 행만 남겨 주세요.'
  lint:
    underscored: "코드에서 쓰는 이름으로 보여요"
    source_file: "소스 파일 경로로 보여요"
    precedence: '다른 피치의 규칙은 본문 문장으로 바꿀 수 없어요. "{word}" 표현을 빼고, 규칙은 {file} 피치를 수정해서 바꿔 주세요.'
    lineage: "어떤 피치를 대체하는지는 프런트매터에 기록돼요. {file} 파일을 언급한 문장은 다음 버전에서 틀린 내용이 되니 지워 주세요."
  slug:
    too_long: "파일 이름이 {limit}자를 넘어요. 몇 단어로 줄여 주세요."
    not_kebab_case: '파일 이름으로 쓸 수 없어요: "{slug}". saved-cards처럼 영문 소문자와 숫자를 하이픈으로 이어 주세요.'
    forbidden: '이 저장소에서 쓸 수 없는 이름이에요: "{slug}". 기능 자체를 나타내는 이름으로 정해 주세요. 이유: {reason}'
    against_pattern: '"{slug}" 이름은 프로필의 파일 이름 규칙({pattern})에 맞지 않아요. 규칙에 맞는 이름으로 정해 주세요.'
  gate:
    unresolved: "{label} 항목이 아직 미확정이에요."
    unanswered: "아직 답변이 없어요."
    confirmed: "인터뷰에서 확인했어요."
    denied: "인터뷰에서 충족하지 않는다고 답했어요."
    missing_section: '"{heading}" 섹션이 없거나 비어 있어요.'
    precedence: '{label} 줄에서 다른 피치를 두고 "{found}" 표현을 썼어요. 고치거나 지워 주세요.'
    background:
      clear: "배경에 해결할 문제가 드러나 있어요."
      empty: "배경이 비어 있어요."
      document_meta: "배경에 문서를 쓰는 이유는 있는데, 사용자나 비즈니스가 겪는 문제는 아직 없어요."
      positioning: "배경에 다른 피치와의 관계는 있는데, 해결할 문제는 아직 없어요."
      restates_title: "배경이 제목과 거의 같고, 해결할 문제는 아직 없어요."
      doubt: "처음 읽는 사람은 문제를 파악하기 어려울 수 있어요: {doubt}"
    stories:
      both: "정상 흐름과 예외 흐름 스토리가 모두 있어요."
      no_happy: "조건/행동/결과를 갖춘 정상 흐름 스토리가 없어요."
      no_alternate: "조건/행동/결과를 갖춘 오류·예외 흐름 스토리가 없어요."
    rules: "규칙 {count}개 (최소 {needed}개)"
    edges: "처리 방법이 있는 엣지 케이스 {count}개 (최소 {needed}개)"
    no_gos: "이유가 있는 범위 제외 항목 {count}개 (최소 {needed}개)"
    identifiers:
      none: "코드 식별자가 없어요."
      found: '{label} 줄에 코드 식별자가 있어요: "{found}"'
    scope:
      one_flag: "플래그 하나로 전체를 켜고 끌 수 있어요."
      several_flags: "플래그 하나로 켜고 끌 수 없어, 기능이 둘 이상 섞여 있을 수 있어요."
    inputs: "정의가 빠진 입력 값이 없어요."
    size:
      fits: "스토리 {stories}개, 규칙 {rules}개"
      too_large: "스토리 {stories}개, 규칙 {rules}개로 피치 하나의 한도(스토리 {maxStories}개, 규칙 {maxRules}개)를 넘어요. 분할해 주세요."
      max_bytes: "파일 크기가 {bytes}바이트로 한도({limit}바이트)를 넘어요. 분할해 주세요."
      l1: "스토리 {stories}개, 규칙 {rules}개로 조금 큰 편이에요(L1). 다른 주제는 별도 피치로 써 주세요."
      l2: "스토리 {stories}개, 규칙 {rules}개로 큰 피치예요(L2). 분할하는 편이 훨씬 좋아요."
  split:
    unknown_story: "{numbers}번 스토리는 없어요. 스토리는 1번부터 {count}번까지예요."
    repeated_story: "{numbers}번 스토리가 두 번 이상 나와요. 스토리마다 한 묶음에만 넣어 주세요."
    missing_story: "{numbers}번 스토리가 어느 묶음에도 없어요. 모든 스토리를 묶음에 넣어 주세요."
    one_group: "분할하려면 묶음이 둘 이상 필요해요. 1+2, 3+4처럼 쉼표로 나눠 주세요."
  audit:
    frontmatter: "{number}번 파일의 프런트매터를 읽을 수 없어요."
    lost: "{label} 항목이 빠져요: {text}"
    doubled: "{label} 항목이 중복돼요: {text}"
    invented: "원본에 없는 내용이에요: {text}"
