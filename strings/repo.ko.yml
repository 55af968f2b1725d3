repo:
  source:
    bundled: 기본 프로필 default-{language} 기준
    team: "{file} 파일의 anti_monolith.tiers 기준"
    derived: "{file} 파일의 max_items: {maxItems} 값으로 계산"
    borrowed: 기본 프로필 default-{language} v{bundled} 기준, 팀 프로필은 v{team}
  notice:
    older_schema: "{file} 파일의 profile_schema({team})가 기본 프로필({bundled})보다 낮아요. 빠진 항목은 default-{language} 프로필에서 가져와요: {missing}. 필요한 항목을 추가하고 profile_schema: {bundled} 값으로 올리면 이 안내가 사라져요."
    newer_schema: "{file} 파일의 profile_schema({team})가 지원하는 최신 버전({newest})보다 높아요. 그 뒤에 추가된 키는 읽지 않아서 저장소의 CI가 더 엄격하게 검사할 수 있어요."
    schema_of_template: "이 저장소에는 팀 프로필이 없어요. {file}에 “{heading}” 섹션이 있어서 프로필 스키마 {schema} 기준을 따라요."
    schema_of_pin: "이 저장소에는 팀 프로필이 없어요. {file}에 고정된 검증기 버전({version})에 맞춰 프로필 스키마 {schema} 기준을 따라요."
    bad_pattern: "{file}: {name} 패턴({regex})은 사용할 수 없어 건너뛰어요. 원인: {cause}."
    slow_pattern: "{file}: {name} 패턴({regex})은 너무 오래 걸릴 수 있어 건너뛰어요. 패턴을 줄이거나 중첩된 반복을 없애 주세요."
    no_profile: "{config} 파일에 적힌 프로필({file})이 없어요. 대신 기본 프로필을 사용해요."
    no_allowlist: "프로필에 적힌 도메인 허용 목록({file})이 없어요. 대신 {fallback} 파일을 사용해요."
    language: "{file} 파일에 적힌 언어({language})는 지원하지 않아 영어로 진행해요. 영어(en)와 한국어(ko)를 쓸 수 있어요."
    unreadable_template: "템플릿({file})이 UTF-8·UTF-16 텍스트가 아니거나 {limit}KB를 넘어 건너뛰어요."
    unreadable_pitch: "{file} {line}번째 줄: 읽을 수 없는 피치라서 건너뛰어요. {cause}"
    more_unreadable: "읽을 수 없는 피치가 {count}개 더 있어요. prd-bot list 명령으로 모두 확인할 수 있어요."
  broken:
    encoding: "{file} {line}번째 줄: UTF-8이나 UTF-16 텍스트가 아니에요. UTF-8로 저장해 주세요."
    too_large: "{file} 1번째 줄: 파일이 {limit}KB 제한을 넘어요. 내용을 줄여 주세요."
    syntax: "{file} {line}번째 줄: YAML 문법에 맞지 않아요({cause}). 따옴표, 괄호, 들여쓰기를 확인해 주세요."
    tab: "{file} {line}번째 줄: YAML은 탭으로 들여쓸 수 없어요. 공백을 사용해 주세요."
    aliases: "{file} {line}번째 줄: YAML 별칭이 너무 많이 펼쳐지거나(제한 {limit}회) 자기 자신을 가리켜요. 값을 직접 적어 주세요."
    not_settings: "{file} {line}번째 줄: 파일 내용은 key: value 형식이어야 해요."
    missing: "{file} {line}번째 줄: {key} 항목이 없어요. 추가해 주세요."
    text: "{file} {line}번째 줄: {key} 값은 비어 있지 않은 문자열이어야 해요. 괄호나 콜론이 들어가면 따옴표로 감싸 주세요."
    number: "{file} {line}번째 줄: {key} 값은 0 이상의 정수여야 해요."
    date: "{file} {line}번째 줄: {key} 값은 2026-09-08 같은 날짜여야 해요."
    boolean: "{file} {line}번째 줄: {key} 값은 true 또는 false여야 해요."
    list: "{file} {line}번째 줄: {key} 값은 항목이 하나 이상인 목록이어야 해요."
    long_list: "{file} {line}번째 줄: {key} 목록이 {limit}개를 넘어요. 항목을 줄여 주세요."
    map: "{file} {line}번째 줄: {key} 아래는 key: value 형식이어야 해요."
    choice: "{file} {line}번째 줄: {key} 값은 다음 중 하나여야 해요: {choices}."
    duplicate: "{file} {line}번째 줄: {key} 목록에 {value} 항목이 두 번 나와요. 하나를 지우거나 이름을 바꿔 주세요."
    threshold: "{file} {line}번째 줄: gate.pass_threshold 값이 기준 개수({count})보다 커서 어떤 피치도 통과할 수 없어요. 값을 낮춰 주세요."
    path: "{file} {line}번째 줄: {key} 값({value})은 이 저장소 안의 상대 경로여야 해요."
    pitches_path: "{file} {line}번째 줄: pitches_path 값({value})은 이 저장소 안의 폴더여야 하고 .git이나 .github 아래일 수 없어요. 예: pitches/"
  pitch:
    not_text: UTF-8이나 UTF-16 텍스트가 아니에요.
    too_large: "{limit}KB 제한을 넘어요."
    deprecated: deprecated 값은 true 또는 false여야 해요.
    supersedes: supersedes 값은 파일 이름 또는 null이어야 해요.
  domain:
    shape: "도메인 이름으로 쓸 수 없어요: {slug}. order-history처럼 영문 소문자 단어를 하이픈으로 이어 {limit}자 이내로 적어 주세요."
    reserved: "예약된 도메인이에요: {slug}. 다른 이름을 골라 주세요."
    exists: "이미 있는 도메인이에요: {slug}. 이 도메인을 쓰거나 다른 이름을 골라 주세요."
  allowlist:
    heading: 도메인 허용 목록
    domain: 도메인
    description: 설명
  scaffolding:
    profile: 팀이 피치에 요구하는 기준이에요. 설정 파일이 이 파일을 가리켜서 도구 버전을 올려도 기준이 바뀌지 않아요.
    readme_title: 피치 모음
    readme: 피치 하나는 기능 하나가 해야 할 일을 정해요. 머지된 피치는 고치지 않아요. 내용을 바꾸려면 새 피치를 추가하고 이전 피치를 deprecated로 표시해요. 이슈에 prd 라벨을 붙이면 시작할 수 있어요.
    template_title: 제목
    template_story: 스토리 제목
    template_given: 시작 상황
    template_when: 사용자의 행동
    template_then: 사용자가 보는 결과
    template_rule: 검증할 수 있는 규칙 하나
    template_case: 상황
    template_handling: 제품의 동작
    template_subject: 하지 않는 일
    template_reason: 이유
    form_name: 새 피치 (PRD)
    form_description: 만들거나 바꿀 기능을 적어 주세요. 나머지는 봇이 질문하고 드래프트 PR을 열어요.
    form_problem: 문제
    form_problem_help: 지금 무엇이 불편하고, 그 때문에 어떤 손해가 생기나요?
    form_audience: 대상 사용자
    form_approach: 해결 방안
    form_no_gos: 범위 제외
    form_optional: 아직 모르겠다면 비워 두세요.
