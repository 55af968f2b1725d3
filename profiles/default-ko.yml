# 한국어로 쓰는 팀의 기본 프로필입니다. 팀 프로필에는 바꿀 키만 적으면 됩니다.
# 스펙 저장소의 검증기도 같은 파일을 읽으므로 정규식은 Python 문법으로 씁니다.
profile_schema: 2
locale: ko

sections:
  - id: background
    heading: 배경과 문제
    required: true
    min_items: 1
    description: 누가 어떤 문제를 겪는지, 왜 이 방법으로 풀려는지 적습니다.
  - id: user_stories
    heading: 사용자 스토리 및 수용 조건
    required: true
    min_items: 1
    max_items: 3
    structure: per_story_grouped
    description: 정상 흐름과 예외 흐름을 하나 이상씩 적고, 스토리마다 규칙을 붙입니다.
  - id: edge_cases
    heading: 엣지 케이스
    required: true
    min_items: 1
    description: 드물게 생기는 상황과 그때의 제품 동작을 적습니다.
  - id: no_gos
    heading: 범위 제외 (No-gos)
    required: true
    min_items: 1
    description: 기대할 법하지만 이번에 하지 않는 일과 그 이유를 적습니다.
  - id: feature_flag
    heading: Feature Flag
    required: false
    min_items: 0
    description: 기능을 숨기는 플래그와, 꺼져 있을 때 보이는 화면을 적습니다.

personas:
  - id: new_engineer
    name: 신입 개발자
    question: 아무에게도 묻지 않고 만들 수 있을까요?
    checks:
      - 결정을 구현하는 사람에게 떠넘긴 문장이 있다.
      - 스토리에 빠진 단계나 전제가 있다.
      - 다른 도메인에 기대면서 그 사실을 밝히지 않았다.
  - id: customer_support
    name: 고객지원
    question: 문제가 생겼을 때 고객 화면에는 무엇이 보이나요?
    checks:
      - 연결 끊김, 권한 없음, 외부 서비스 장애 중 다루지 않은 것이 있다.
      - 실패했을 때의 안내가 없고 범위 제외에도 없다.
      - 처리 방법을 기본 동작에 맡겼다.
  - id: product_lead
    name: 제품 책임자
    question: 기능 하나만 다루고 있나요?
    checks:
      - 플래그 하나로 전체를 켜고 끌 수 없다.
      - 한 팀이 6주 안에 끝내기 어렵다.
      - 별도 pitch로 떼어 낼 만한 스토리가 있다.
      - 활성 pitch와 겹치거나 어긋나는 내용이 있다.
  - id: quality_auditor
    name: 품질 감수자
    question: 누가 테스트해도 같은 판정이 나올까요?
    checks:
      - 규칙에 확인할 수치나 눈에 보이는 결과가 없다.
      - 읽는 사람마다 다르게 이해할 표현이 있다.
      - 결과의 성공 여부가 보는 사람에 따라 갈린다.
      - 누가 하는 일인지 알 수 없는 문장이 있다.
      - 규칙이 스토리 하나에 몰려 있다.

normative_keywords:
  - { key: MUST, token: MUST, meaning: 언제나 지켜야 합니다. }
  - { key: MUST_NOT, token: MUST NOT, meaning: 어떤 경우에도 하면 안 됩니다. }
  - { key: SHOULD, token: SHOULD, meaning: 특별한 이유가 없으면 지킵니다. }
  - { key: SHOULD_NOT, token: SHOULD NOT, meaning: 특별한 이유가 없으면 하지 않습니다. }
  - { key: MAY, token: MAY, meaning: 허용하지만 필수는 아닙니다. }

gate:
  pass_threshold: 7
  unresolved_tag: "[미확정]"
  criteria:
    - id: background_clear
      label: 분명한 배경
      pass_condition: 배경에 사용자나 비즈니스가 겪는 문제가 적혀 있다.
    - id: gwt_minimum
      label: 정상·예외 스토리
      pass_condition: 정상 흐름과 예외 흐름이 하나 이상씩 있다.
    - id: normative_minimum
      label: 규칙 3개 이상
      pass_condition: 대괄호 키워드로 시작하는 줄이 세 개 이상이다.
    - id: edge_cases_minimum
      label: 엣지 케이스 처리
      pass_condition: 엣지 케이스마다 제품 동작이 적혀 있다.
    - id: no_gos_minimum
      label: 범위 제외 명시
      pass_condition: 하지 않을 일이 적혀 있다.
    - id: no_code_identifiers
      label: 코드 식별자 없음
      pass_condition: 본문에 변수, 클래스, 소스 파일 이름이 없다.
    - id: feature_scope
      label: 단일 기능
      pass_condition: 플래그 하나로 전체를 켜고 끌 수 있다.
    - id: concern_scope
      label: 검토할 수 있는 크기
      pass_condition: 스토리와 규칙 수가 가장 높은 크기 등급의 기준을 넘지 않는다.

identifier_patterns:
  - { id: camelCase, regex: '\b[a-z][a-z0-9]*[A-Z][a-zA-Z0-9]*\b', hint: 변수나 함수 이름으로 보여요 }
  - { id: snake_case, regex: '\b[a-z]+_[a-z_]+\b', hint: 필드나 컬럼 이름으로 보여요 }
  - { id: PascalCase, regex: '\b[A-Z][a-z]+[A-Z][a-zA-Z]*\b', hint: 클래스 이름으로 보여요 }
  - { id: file_path, regex: '\b[a-z]+/[a-z_/]+\.(dart|swift|ts|js|py|kt)\b', hint: 소스 파일 경로로 보여요 }

vague_words:
  - { id: jeokjeolhi, regex: "적절(히|하게|한)", hint: 무엇이 맞는지 기준을 적어 주세요. }
  - { id: jayeonseureopge, regex: "자연스(럽게|러운|러움)", hint: 사용자에게 보이는 모습을 적어 주세요. }
  - { id: chungbunhi, regex: "충분(히|한)", hint: 얼마면 되는지 숫자로 적어 주세요. }
  # "사용 가능한 쿠폰"은 모호하지 않으므로 "가능한 한", "가능한 빨리" 같은 표현만 찾습니다.
  - id: ganeunghan
    regex: "가능한 ?(한(?![가-힣])|빨리|빠르게|빠른|신속|적극|많이)"
    hint: 지켜야 할 한도를 적어 주세요.
  - { id: haprijeok, regex: "합리적(으로|인)?", hint: 허용 범위를 적어 주세요. }
  - { id: ilbanjeok, regex: "일반적(으로|인)", hint: 예외가 무엇인지 적어 주세요. }
  - { id: choidaehan, regex: "최대한(?!도)", hint: 목표 수치를 적어 주세요. }
  - { id: pilyoeddara, regex: "필요에 ?따라", hint: 언제 필요한지 적어 주세요. }
  - { id: sanghwangmatgye, regex: "상황에 ?맞게", hint: 상황별 동작을 나누어 적어 주세요. }
  - { id: anjeonhage, regex: "안전하게", hint: 일어나면 안 되는 일을 적어 주세요. }
  - { id: budeureopge, regex: "부드럽게", hint: 걸리는 시간을 적어 주세요. }

naming:
  filename_pattern: '^\d{4}-\d{2}-\d{2}-[a-z0-9][a-z0-9-]*\.md$'
  forbidden_slug_patterns:
    - id: delta_describing
      regex: '^(figma-alignment|policy-update|code-aligned|v\d)'
      reason: 기능이 아니라 수정 작업을 가리키는 이름입니다
    - id: timeliness
      regex: "^(latest|final|current)(-|$)"
      reason: 다음 버전이 나오면 맞지 않게 되는 이름입니다

feature_flag:
  key_prefix: ff_
  states: [deployed, hidden]
  default_initial: hidden

anti_monolith:
  enabled: true
  tiers:
    L1: { sub_sections: 4, normative_lines: 20 }
    L2: { sub_sections: 5, normative_lines: 25 }
    L3: { sub_sections: 8, normative_lines: 40 }

domain_allowlist:
  reserved_domains:
    - { id: _shared, description: 여러 도메인에 함께 적용되는 규칙 }
    - { id: _global, description: 제품 전체의 아키텍처 결정, adr_only: true }
  new_domain_review:
    near_duplicate_threshold: 2
    requires_lead_approval: true

# pitch 안에 고정으로 들어가는 말입니다.
labels:
  edge_columns: { case: 상황, handling: 처리 }
  flag: { key: Key, states: 사용 상태, initial: 초기 배포 상태, fallback: Fallback 동작 }
  no_go_kinds: { deferred: Deferred, not_provided: Intentionally not provided, outside_scope: Outside scope }

# 코드 식별자처럼 보이는 제품 이름입니다. 팀 프로필의 목록은 여기에 더해집니다.
product_names:
  [
    AirDrop,
    AirPlay,
    AirPods,
    AliExpress,
    AliPay,
    ApplePay,
    CarPlay,
    ChatGPT,
    DocuSign,
    DoorDash,
    eBay,
    eBook,
    eCommerce,
    eSIM,
    FaceID,
    FaceTime,
    FedEx,
    GitHub,
    GitLab,
    GooglePay,
    HubSpot,
    iCloud,
    iMac,
    iMessage,
    iOS,
    iPad,
    iPadOS,
    iPads,
    iPhone,
    iPhones,
    iTunes,
    JavaScript,
    KakaoBank,
    KakaoMap,
    KakaoPay,
    KakaoTalk,
    LinkedIn,
    MacBook,
    macOS,
    MasterCard,
    NaverPay,
    OneDrive,
    OpenAI,
    PayPal,
    PayPay,
    PlayStation,
    PowerPoint,
    QuickBooks,
    SaaS,
    SamsungPay,
    SharePoint,
    TalkBack,
    TestFlight,
    TikTok,
    TossPay,
    TouchID,
    tvOS,
    UnionPay,
    visionOS,
    VoiceOver,
    watchOS,
    WeChat,
    WhatsApp,
    WiFi,
    WordPress,
    YouTube,
  ]

# 이후 스키마에서 추가된 값입니다. 해당 스키마 이상인 저장소에만 적용됩니다.
from_schema_3:
  section: { id: requirement_disagreement, heading: 요구사항 이견 }
  fields: { original: 원문, correction: 정정, reason: 사유, outcome: 결과 }
  outcome_terminal: [합의, 기한 경과]

from_schema_8:
  max_bytes: 50000
  precedence_keywords: [우선한다, 대체한다]

from_schema_9:
  section:
    id: input_contract
    heading: 입력 항목
    required: false
    min_items: 0
    description: 사용자가 입력하는 값마다 허용 범위와, 벗어났을 때의 동작을 적습니다.
  columns: { field: 항목, entry: 입력 방식, accepted: 받는 값, invalid: 잘못된 값일 때 }
  since: "2026-11-07"
  criterion:
    id: input_contract
    label: 입력 항목 정의
    pass_condition: 사용자가 입력하는 값마다 빈칸 없는 행이 있다.
  input_markers: ["입력", "기입", "타이핑", '직접\s*(써|쓰|적)', '붙여\s*넣']
