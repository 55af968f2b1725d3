check:
  report:
    untouched: 바뀐 피치가 없어요
    passed: 통과 (피치 {checked}개, 경고 {warnings}건)
    failed: 실패 (피치 {checked}개, 오류 {failures}건, 경고 {warnings}건)
    about: "피치는 추가만 할 수 있어요. 머지된 피치에서 바꿀 수 있는 것은 `deprecated: false` → `true` 하나뿐이에요. 내용을 바꾸려면 대체할 새 피치를 추가하거나 `prd` 라벨을 붙인 이슈를 열어 주세요."
    more: "표시하지 않은 항목이 {count}건 더 있어요. 터미널에서 `prd-bot check` 명령으로 모두 볼 수 있어요."
  history:
    edited: "머지된 피치는 고칠 수 없어요. 이 수정을 되돌리고 바뀐 내용은 새 피치에 적어 주세요. 이 파일에서는 deprecated: true 변경만 가능해요."
    resaved: 머지된 피치의 줄바꿈이나 인코딩이 바뀌었어요. 원래대로 되돌려 주세요.
    revived: 폐기된 피치는 다시 활성화할 수 없어요. 이 수정을 되돌리고 대체할 새 피치를 추가해 주세요.
    deleted: "머지된 피치는 삭제하거나 이름을 바꿀 수 없어요. 파일을 복원하고, 폐기하려면 deprecated: true로 바꿔 주세요."
    renamed: "머지된 피치는 이름을 바꾸거나 옮길 수 없어요. 원래 위치로 되돌려 주세요: {file}"
    name_taken: 그사이 베이스 브랜치에 같은 이름의 피치가 생겼어요. 끝에 -rev2를 붙이는 식으로 이름을 바꿔 주세요.
  lineage:
    missing: 대체하려는 피치({name})가 없어요. 같은 도메인의 피치 이름이나 null을 적어 주세요.
    other_domain: 대체하려는 피치({name})가 {domain} 도메인에 있어요. 같은 도메인의 피치만 대체할 수 있어요.
    unreadable: 대체하려는 피치({name})의 프런트매터를 읽을 수 없어 폐기 여부를 확인할 수 없어요.
    still_active: "대체하려는 피치({name})가 아직 활성 상태예요. 같은 PR에서 그 파일을 deprecated: true로 바꿔 주세요."
    cycle: "supersedes를 따라가면 이 피치로 되돌아와요(순환). 가장 오래된 피치는 supersedes: null이어야 해요."
    superseded: 베이스 브랜치에 {name} 파일을 대체한 피치({successor})가 이미 있어요. 그 피치를 바탕으로 다시 작성해 주세요.
    withdrawn: 그사이 베이스 브랜치에서 {name} 파일이 폐기됐어요. 이 피치로 되살리려는 것이라면 베이스 브랜치를 먼저 반영해 주세요.
  name:
    pattern: "파일 이름이 {pattern} 패턴에 맞지 않아요. 보통 소문자로 YYYY-MM-DD-short-name.md 형식을 써요."
    date: 파일 이름의 날짜({date})는 없는 날짜예요.
    forbidden: "쓸 수 없는 이름이에요: {slug} ({reason}). 기능을 나타내는 이름으로 바꿔 주세요."
  frontmatter:
    boolean: deprecated 값은 따옴표 없이 true 또는 false로 적어야 해요.
    missing: 프런트매터에 {name} 값이 없어요. domain, supersedes, deprecated가 모두 필요해요.
    type: type 값은 pitch로 적거나 생략해야 해요.
    supersedes: supersedes 값은 null, 폴더를 뺀 파일 이름, 서로 다른 파일 이름의 목록 중 하나여야 해요.
  domain:
    folder: 도메인({domain})과 파일이 있는 폴더({folder})가 달라요. 둘을 맞춰 주세요.
    no_folder: 피치는 도메인 폴더 안에 있어야 해요. 파일을 옮겨 주세요.
    not_allowed: "{domain} 도메인이 허용 목록({file})에 없어요. 목록에 있는 도메인을 고르거나 이 PR에서 행을 추가해 주세요."
    reserved: "{domain} 도메인은 아키텍처 결정 전용이에요. 다른 도메인을 골라 주세요."
    shape: 도메인 이름({domain})은 영문 소문자 단어를 하이픈으로 이어 써야 해요.
  body:
    missing_section: 필수인 "{heading}" 섹션이 없어요. 2단계 제목으로 추가해 주세요.
    empty_section: 필수인 "{heading}" 섹션이 비어 있어요. 내용을 채워 주세요.
    unresolved: 이 줄에 {tag} 표시가 남아 있어요. 내용을 정하거나 범위 제외로 옮겨 주세요.
  wording:
    identifier: '"{found}": 코드 식별자일 수 있어요({hint}). 사용자가 쓰는 말로 바꿔 주세요.'
    vague: '"{found}": 모호한 표현이에요. {hint}'
    precedence: '"{found}": 본문에서 다른 피치와의 우선순위를 정하고 있어요. 이 관계는 프런트매터의 supersedes로만 나타내요.'
  local:
    no_pitches: "{folder} 폴더에 {config} 파일도 pitches 폴더도 없어요. 스펙 저장소 폴더를 지정해 주세요."
    elsewhere: "앱 전용 저장소예요. 피치가 있는 곳에서 실행해 주세요: {place}"
  list:
    none: 활성 피치가 없어요.
    size: 스토리 {stories}개, 규칙 {rules}개
    supersedes: "이전 버전: {chain}"
