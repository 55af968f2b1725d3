check:
  report:
    untouched: 바뀐 피치가 없어요
    passed: 통과 (피치 {checked}개, 경고 {warnings}건)
    failed: 실패 (피치 {checked}개, 오류 {failures}건, 경고 {warnings}건)
    base: "비교 기준: {ref} ({commit})"
    base_is_head: "비교 기준: {ref} ({commit}). 여기 있는 커밋이 모두 들어 있어서 커밋하지 않은 변경만 비교했어요. 더 이전 기준은 --base로 지정해 주세요."
    base_is_own: "비교 기준: {ref} ({commit}). 지금 브랜치의 원격 사본이라 이미 푸시한 내용은 검사하지 않았어요. 기본 브랜치가 따로 있다면 가져온 뒤 --base로 지정해 주세요."
    no_history: git 이력이 없어서 활성 피치를 모두 새 피치로 검사했어요. 수정 여부는 알 수 없어요.
    about: "피치는 추가만 할 수 있어요. 머지된 피치에서 바꿀 수 있는 것은 `deprecated: false` → `true` 하나뿐이에요. 내용을 바꾸려면 대체할 새 피치를 추가하거나 `prd` 라벨을 붙인 이슈를 열어 주세요."
    more: "표시하지 않은 항목이 {count}건 더 있어요. 터미널에서 `prd-bot check` 명령으로 모두 볼 수 있어요."
  history:
    edited: "머지된 피치는 고칠 수 없어요. 이 수정을 되돌리고 바뀐 내용은 새 피치에 적어 주세요. 이 파일에서는 deprecated: true 변경만 가능해요."
    comment: "프런트매터의 주석을 바꾸는 것도 수정이에요. 주석은 원래대로 두고 deprecated: true만 바꾼 뒤, 이유는 커밋 메시지에 적어 주세요."
    resaved: 머지된 피치의 줄바꿈이나 인코딩이 바뀌었어요. 원래대로 되돌리거나 BOM 없는 UTF-8과 LF로 저장해 주세요.
    repaired: 머지된 피치의 프런트매터가 올바른 YAML이 아니어서 전부 비교하지는 못했어요. 뜻이 그대로인지 확인해 주세요.
    revived: 폐기된 피치는 다시 활성화할 수 없어요. 이 수정을 되돌리고 대체할 새 피치를 추가해 주세요.
    deleted: "머지된 피치는 삭제하거나 이름을 바꿀 수 없어요. 파일을 복원하고, 폐기하려면 deprecated: true로 바꿔 주세요."
    renamed: "머지된 피치는 이름을 바꾸거나 옮길 수 없어요. 원래 위치로 되돌려 주세요: {file}"
    name_taken: 그사이 베이스 브랜치에 같은 이름의 피치가 생겼어요. 끝에 -rev2를 붙이는 식으로 이름을 바꿔 주세요.
  lineage:
    missing: 대체하려는 피치({name})가 없어요. 같은 도메인의 피치 이름이나 null을 적어 주세요.
    other_domain: 대체하려는 피치({name})가 {domain} 도메인에 있어요. 같은 도메인의 피치만 대체할 수 있어요.
    unreadable: 대체하려는 피치({name})를 읽을 수 없어요. 같은 PR에서 UTF-8로 저장하고 프런트매터를 바로잡은 뒤 deprecated 값을 true로 적어 주세요.
    misfiled: 대체하려는 피치({name})의 프런트매터에 도메인이 다르게({domain}) 적혀 있어서 검증기가 찾지 못해요.
    still_active: "대체하려는 피치({name})가 아직 활성 상태예요. 같은 PR에서 그 파일을 deprecated: true로 바꿔 주세요."
    cycle: "supersedes를 따라가면 이 피치로 되돌아와요(순환). 가장 오래된 피치는 supersedes: null이어야 해요."
    superseded: 베이스 브랜치에 {name} 파일을 대체한 피치({successor})가 이미 있어요. 그 피치를 바탕으로 다시 작성해 주세요.
    withdrawn: 그사이 베이스 브랜치에서 {name} 파일이 폐기됐어요. 이 피치로 되살리려는 것이라면 베이스 브랜치를 먼저 반영해 주세요.
    list: immutable 플러그인의 0.17 미만 검증기는 supersedes 목록을 만나면 멈춰요. 이 저장소에서 쓰고 있다면 머지 전에 버전을 올려 주세요.
    list_pinned: "{file} 파일에 고정된 검증기({version})는 supersedes 목록을 만나면 멈춰요. 머지 전에 0.17 이상으로 올려 주세요."
  regrouping:
    lost: "나누거나 합칠 때는 원본({names})의 내용을 모두 유지해야 해요. 빠진 항목을 다시 넣고, 수정은 다음 버전에서 해 주세요: {text}"
    doubled: "나누거나 합칠 때는 원본({names})의 단계와 규칙을 복사할 수 없는데 이 파일에 {count}개가 중복돼요. 다음 항목부터 한 곳에만 남겨 주세요: {text}"
    invented: "나누거나 합칠 때는 뜻을 바꿀 수 없는데 원본({names})에 없는 항목이에요. 원래 문구로 되돌리고, 수정은 다음 버전에서 해 주세요: {text}"
    moved: "나누거나 합칠 때는 스토리의 단계, 규칙, 메모를 순서대로 함께 옮겨야 하는데 원본({names})과 위치가 달라요. 제자리로 되돌리고, 수정은 다음 버전에서 해 주세요: {text}"
    dropped: "합치면서 다른 항목과 겹치는 항목이 빠졌어요. 빼는 것이 맞는지 확인해 주세요: {text}"
  inputs:
    absent: 'immutable 플러그인의 검증기는 "{found}" 표현이 있으면({labels}) 문맥과 상관없이 값을 입력받는다고 보고 "{heading}" 섹션을 요구해요. 섹션에 표를 넣거나, 입력이 없다면 그렇다고 한 문장으로 적어 주세요. 규칙의 표현을 바꿔도 돼요.'
  changes:
    shape: changes는 목록이어야 하고, 항목마다 section과 kind(add, modify, remove)만 적어야 해요.
    no_predecessor: changes는 이전 버전과의 차이를 적는 곳인데 이 피치는 대체하는 피치가 없어요. 지워 주세요.
    repeated: changes에 "{section}" 항목이 여러 번 있어요. 하나만 남겨 주세요.
    undeclared: 'changes에 적지 않은 곳이 이전 버전과 달라요. 되돌리거나 section: "{section}", kind: {kind} 항목을 추가해 주세요.'
    unknown: changes에 적은 "{section}" 제목이 이 피치에도 이전 버전에도 없어요. 제목을 그대로 적어 주세요.
    ambiguous: 'changes에 적은 "{section}" 제목이 여러 곳에 있어요. 다음 중 하나로 적어 주세요: {names}'
    unchanged: changes에 적은 "{section}" 부분은 바뀐 것이 없어요. 항목을 지워 주세요.
    kind: 'changes에서 "{section}" 항목의 kind({declared})가 실제와 달라요. 이렇게 적어 주세요: kind: {kind}'
  references:
    shape: "references는 키: 값 형식이어야 하고, references.pitches는 파일 이름의 목록이어야 해요."
    missing: references.pitches에 적은 피치({name})가 없어요. 파일 이름만 적거나 앞에 도메인만 붙여 주세요.
  tickets:
    required: 이 저장소는 티켓이 필요해요. references.tickets에 {tracker} 티켓을 적거나 references.ticket_exemption에 사유를 적어 주세요.
    shape: references.tickets는 목록이어야 하고, 항목마다 tracker, id, version이 있어야 해요.
    value: "{number}번째 티켓에 {field} 값이 필요해요. 날짜나 소수는 따옴표로 감싸 주세요."
    id: "{number}번째 티켓의 id는 42, SHOP-42처럼 번호만 적어야 해요. 저장소는 repo에 적어 주세요."
    created_at: "{number}번째 티켓의 created_at은 날짜이거나 시간대가 있는 시각이어야 해요."
    covers: "{number}번째 티켓의 covers에는 바인딩마다 group이 있는 항목의 목록을 적어야 해요. items는 양의 정수 목록, shared는 true나 false예요. 예: {example}"
    delegates: "{number}번째 티켓의 delegates는 binding, group, to가 있는 항목의 목록이어야 해요. items는 양의 정수 목록이에요."
    exemption: references.ticket_exemption에는 사유를 글로 적거나 키를 빼 주세요.
  disagreement:
    empty: 요구사항 이견 섹션에 항목이 없어요. 이견마다 3단계 제목을 달거나 섹션을 지워 주세요.
    missing: "이 이견에 다음 항목이 필요해요: {labels}"
    open: "이 이견은 아직 정리되지 않았어요. 결과는 다음 중 하나로 시작해야 해요: {closed}"
    undecided: '정정 내용의 "{found}" 표현은 결정을 미루고 있어요. 요구사항 자체를 적어 주세요. {hint}'
  citation:
    missing: 인용한 피치({cited})가 없어요. 경로를 고치거나 지워 주세요.
    dead: 인용한 피치({cited})는 폐기됐고 이어받은 활성 피치도 없어요. 지금 그 규칙이 있는 피치를 인용하거나 경로를 지워 주세요.
    stranded: "{file} 피치가 이 피치를 인용하고 있어서, 폐기하면 엄격한 검증에서 그 피치가 실패해요. 인용을 뺀 새 버전으로 대체해 주세요."
  settings:
    moved: 머지된 피치는 {folder} 폴더에 있는데 pitches_path가 {proposed} 폴더를 가리키면 더는 검사되지 않아요. 피치는 옮길 수 없으니 원래 값을 유지해 주세요.
    uncovered: 이 설정으로는 {path} 파일이 더는 검사되지 않아요. 되돌려 주세요.
    deleted: 피치가 있는 동안에는 설정 파일을 지울 수 없어요. 복원해 주세요.
    lost_key: 설정에서 {name} 값이 빠졌어요. 철자를 확인하거나 다시 넣어 주세요.
    no_folder: pitches_path에 적은 폴더({folder})가 없어요. 철자를 확인해 주세요.
    misdirected: "{file}: pitches_path에 적은 폴더({folder})가 없어서 {path} 같은 피치가 검사되지 않아요. 피치가 있는 폴더로 고쳐 주세요."
    no_profile: 프로필 파일({file})이 없어요. 파일을 추가하거나 경로를 고쳐 주세요.
    no_allowlist: 도메인 허용 목록이 없어져서 앞으로는 어떤 도메인이든 통과해요.
    lost_domain: "{domain} 도메인에는 피치가 있어서 행을 지울 수 없어요. 다시 넣어 주세요."
  name:
    no_pitch: 피치가 아닌 파일이라 검사하지 않고, 나중에 고쳐도 돼요. 다만 immutable 플러그인의 검증기는 이 파일을 거부하니, 검증기를 쓴다면 피치 폴더 밖에 두세요.
    pattern: "파일 이름이 {pattern} 패턴에 맞지 않아요. 보통 소문자로 YYYY-MM-DD-short-name.md 형식을 써요."
    date: 파일 이름의 날짜({date})는 없는 날짜예요.
    forbidden: "쓸 수 없는 이름이에요: {slug} ({reason}). 기능을 나타내는 이름으로 바꿔 주세요."
  frontmatter:
    boolean: deprecated 값은 따옴표 없이 true 또는 false로 적어야 해요.
    encoding: BOM 없는 UTF-8로 저장해 주세요. 검증기는 다른 인코딩을 읽지 못해요.
    fences: 프런트매터는 첫 줄에서 시작해야 하고, 위아래 --- 줄 뒤에 공백이 없어야 해요.
    date: 없는 날짜({date})라서 검증기가 멈춰요. 날짜를 고치거나 따옴표로 감싸 주세요.
    tab: 이 줄에 탭이 있어서 검증기가 YAML을 읽지 못해요. 공백으로 바꿔 주세요.
    tag: 느낌표로 시작하는 값은 따옴표로 감싸야 해요.
    missing: 프런트매터에 {name} 값이 없어요. domain, supersedes, deprecated가 모두 필요해요.
    type: type 값은 pitch로 적거나 생략해야 해요.
    supersedes: supersedes 값은 null, 폴더를 뺀 파일 이름, 서로 다른 파일 이름의 목록 중 하나여야 해요.
  domain:
    folder: 도메인({domain})과 파일이 있는 폴더({folder})가 달라요. 둘을 맞춰 주세요.
    no_folder: 피치는 도메인 폴더 안에 있어야 해요. 파일을 옮겨 주세요.
    not_allowed: "{domain} 도메인이 허용 목록({file})에 없어요. 목록에 있는 도메인을 고르거나 이 PR에서 행을 추가해 주세요."
    unseen_row: "검증기가 {file} 파일에서 {domain} 행을 찾지 못해요. 그 줄을 이렇게 시작해 주세요: | `{domain}` |"
    reserved: "{domain} 도메인은 아키텍처 결정 전용이에요. 다른 도메인을 골라 주세요."
    shape: 도메인 이름({domain})은 영문 소문자 단어를 하이픈으로 이어 써야 해요.
  body:
    missing_section: 필수인 "{heading}" 섹션이 없어요. 2단계 제목으로 추가해 주세요.
    empty_section: 필수인 "{heading}" 섹션이 비어 있어요. 내용을 채워 주세요.
    empty_rule: "{keyword} 뒤에 규칙이 없어요. 규칙을 적거나 이 줄을 지워 주세요."
    stray_section: 2단계 제목 "{heading}"에서 스토리 섹션이 끝나서 그 뒤의 내용은 스토리로 읽히지 않아요. 마지막 스토리 아래로 옮기거나 4단계 제목으로 바꿔 주세요.
    inexact_heading: '검증기는 꾸밈 없는 "## {heading}" 줄만 이 섹션으로 인식해요. 그대로 적어 주세요.'
    keyword_in_comment: 주석에 {keyword} 표시가 있어서 검증기가 잘못 놓인 규칙으로 읽어요. 주석을 지워 주세요.
    unresolved: 이 줄에 {tag} 표시가 남아 있어요. 내용을 정하거나 범위 제외로 옮겨 주세요.
  wording:
    identifier: '"{found}": 코드 식별자일 수 있어요({hint}). 사용자가 쓰는 말로 바꿔 주세요.'
    vague: '"{found}": 모호한 표현이에요. {hint}'
    precedence: '"{found}": 본문에서 다른 피치와의 우선순위를 정하고 있어요. 이 관계는 프런트매터의 supersedes로만 나타내요.'
    lineage: 이 피치가 대체하지 않는 피치를 대체한다고 적혀 있어요. 프런트매터에 이미 있는 내용이니 문장을 지워 주세요.
  local:
    no_pitches: "{folder} 폴더에 {config} 파일도 pitches 폴더도 없어요. 스펙 저장소 폴더를 지정해 주세요."
    elsewhere: "앱 전용 저장소예요. 피치가 있는 곳에서 실행해 주세요: {place}"
  list:
    none: 활성 피치가 없어요.
    size: 스토리 {stories}개, 규칙 {rules}개
    supersedes: "이전 버전: {chain}"
