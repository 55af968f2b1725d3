# What an editor shows for each key of the config and the profile.
schema:
  config:
    repo_mode: 이 저장소에 피치만 두는지, 앱만 두는지, 둘 다 두는지 정해요.
    team_language: 인터뷰와 피치에 쓰는 언어예요(`en` 또는 `ko`).
    pitches_path: 도메인 폴더들이 들어 있는 폴더예요.
    spec_repo_path: 앱만 두는 저장소에서, 피치가 있는 저장소를 가리켜요.
    pitches_path_in_spec: 앱만 두는 저장소에서, 그 저장소의 피치 폴더를 가리켜요.
    templates: 피치 템플릿의 경로예요. 기본값은 피치 폴더의 `TEMPLATE.md`예요.
    profile: 팀 프로필의 경로예요.
    strict_body_since: 파일 날짜가 이날(YYYY-MM-DD) 이후이면 본문을 엄격하게 검사해요.
    requirement_contract: 새 피치에 티켓이 필요한지, 언제부터 필요한지, 티켓이 어디에 있는지 정해요.
    bot: 이 저장소에서 언어 모델을 쓸지, 머지할 때 스토리마다 이슈를 열지 정해요.
  profile:
    sections: 피치의 섹션과 그 제목, 순서예요.
    personas: 리뷰어와 각자가 점검하는 항목이에요.
    normative_keywords: 규칙 맨 앞에 붙는 키워드예요.
    identifier_patterns: 피치에 쓸 수 없는 코드를 찾는 Python 정규식이에요.
    vague_words: 테스트할 수 없을 만큼 모호한 표현을 찾는 Python 정규식이에요.
    product_names: 코드 식별자로 보지 않을 이름이에요. 기본 목록에 더해져요.
    profile_schema: 이 프로필이 따르는 규칙의 버전이에요(1~9).
    locale: 설정 파일에 언어가 없을 때 쓰는 팀의 언어예요.
    gate: 초안을 판정하는 기준과, 그중 통과해야 하는 개수예요.
    naming: 피치 파일의 이름 규칙이에요.
    feature_flag: 피처 플래그의 접두사와 상태예요.
    anti_monolith: 피치를 나눠야 하는 크기예요. 스키마 7까지 적용돼요.
    domain_allowlist: 도메인 목록의 위치, 예약된 도메인, 새 도메인의 승인 방법이에요.
    labels: 엣지 케이스 표의 열, 피처 플래그 항목, 범위 제외 세 종류의 이름이에요.
    max_bytes: 피치의 최대 크기(바이트)예요. 스키마 8부터 적용돼요.
    precedence_keywords: 다른 피치보다 우선한다고 주장하는 표현이에요. 스키마 8부터 적용돼요.
    input_markers: 입력값을 다루는 규칙을 찾는 Python 정규식이에요. 스키마 9부터 적용돼요.
    requirement_contract: 티켓과 다른 점을 적는 항목의 이름과, 정정 문구에 쓸 수 없는 표현이에요.
