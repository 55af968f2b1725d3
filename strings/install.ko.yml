refused:
  workflow_permission: |
    ### 권한이 부족해요
    GitHub 응답: {cause}

    관리자가 워크플로 파일의 `permissions:`에서 토큰에 contents, issues, pull requests 쓰기 권한을 준 뒤 `/prd resume`을 보내 주세요. 답변은 그대로 남아 있어요.
  workflow_pulls: |
    ### 이 저장소에서는 GitHub Actions가 PR을 열 수 없어요
    관리자가 Settings → Actions → General → Workflow permissions에서 **Allow GitHub Actions to create and approve pull requests** 설정을 켜야 해요. 켤 수 없게 되어 있다면 조직에서 먼저 허용해야 해요.

    그런 뒤 `/prd resume`을 보내 주세요. 답변은 그대로 남아 있어요.

register:
  open: 아직 앱이 없어요. {url} 주소를 열어 등록해 주세요.
  saved: 앱의 자격 증명을 .env에 저장했어요. 이제 그 앱으로 시작해요.
  title: prd-bot 등록
  question: 피치를 보관할 저장소는 어느 조직의 것인가요?
  next: 계속
  why: 비공개 앱이라서 앱을 소유한 계정에만 설치할 수 있어요.
  personal: 제 개인 계정의 저장소예요.
  server: 앱은 {webUrl}에 등록돼요. Enterprise Server 같은 다른 서버에 등록하려면 GITHUB_API_URL을 설정하고 다시 시작해 주세요.
  bad_owner: acme-corp처럼 GitHub 주소에 나오는 조직 이름을 적어 주세요.
  for_organisation: 앱은 {webUrl}의 {owner} 조직 소유가 되고, 웹훅은 {webhookUrl}에서 받아요. 그 조직의 소유자나 앱 관리자여야 해요.
  for_person: 앱은 {webUrl}의 개인 계정 소유가 되고, 웹훅은 {webhookUrl}에서 받아요. 조직의 저장소에는 설치할 수 없어요.
  submit: GitHub에서 등록
  back: 다른 소유자 고르기
  stale: 지금 실행 중인 서버에서 시작한 등록이 아니에요.
  failed: "자격 증명을 저장하지 못했어요. GitHub에 앱이 이미 만들어졌다면 지운 뒤 다시 시작해 주세요. 원인: {cause}"

# An entry's first line is what was found, and its second the mend.
doctor:
  usage: |
    사용법: prd-bot doctor [owner/name] [--language en|ko]

    "prd-bot serve"가 쓸 자격 증명, 권한, 이벤트, 웹훅, Redis, 모델과 지정한 저장소의 라벨, 설정을 점검하고 고치는 법을
    알려 줘요. 같은 환경 변수와 .env를 읽고, GitHub에서는 아무것도 바꾸지 않아요. 고칠 것이 있으면 1로 끝나요.
  summary: 고칠 것 {failure}개, 경고 {warning}개예요.
  unchecked: |
    점검하지 못했어요. {cause}
    위에 나온 문제를 먼저 고쳐 주세요. GitHub 장애라면 잠시 뒤 다시 실행해 주세요.
  variables:
    name: 환경 변수
    bad: |
      {cause}
      환경 변수나 .env에서 고쳐 주세요. 나머지는 점검하지 않았어요.
  credentials:
    name: 자격 증명
    ok: GitHub에서 {slug} 앱으로 확인됐어요.
    none: |
      APP_ID와 PRIVATE_KEY가 없어요.
      .env가 있는 폴더에서 실행하거나 "prd-bot serve"로 앱을 등록해 주세요.
    bad: "{cause}"
    refused: |
      {apiUrl}에서 거부했어요. {cause}
      APP_ID와 PRIVATE_KEY가 같은 앱의 것인지, 키를 지우지 않았는지, GITHUB_API_URL이 그 앱의 서버인지, 이 컴퓨터의 시계가 맞는지 확인해 주세요.
    unreachable: |
      {apiUrl}에서 GitHub API의 응답을 받지 못했어요. {cause}
      네트워크와 GITHUB_API_URL을 확인해 주세요. Enterprise Server의 주소는 /api/v3으로 끝나요. 사설 인증 기관을 쓴다면 NODE_EXTRA_CA_CERTS를 설정해 주세요.
    weak_secret: |
      WEBHOOK_SECRET이 없거나 임시 값이라서 누구나 웹훅을 위조할 수 있어요.
      "openssl rand -hex 32"로 만든 값을 여기와 {url} 양쪽에 설정해 주세요.
  app:
    name: 앱
    skipped: 권한, 이벤트, 웹훅, 저장소는 자격 증명이 맞아야 점검할 수 있어요.
  permissions:
    name: 권한
    ok: app.yml에 적힌 권한이 모두 있어요.
    lacked: |
      없는 권한: {lacked}
      {url} 페이지에서 권한을 준 뒤 설치한 계정의 소유자가 수락해야 해요. 각 권한의 쓰임은 app.yml에 있어요.
  events:
    name: 이벤트
    ok: app.yml에 적힌 이벤트를 모두 구독하고 있어요.
    lacked: |
      구독하지 않은 이벤트: {lacked}
      {url} 페이지의 "Subscribe to events"에서 선택해 주세요. 권한이 있어야 이벤트가 보여요. 각 이벤트의 쓰임은 app.yml에 있어요.
  installations:
    name: 설치
    ok: "{accounts}에 설치되어 있어요."
    none: |
      앱을 설치한 곳이 없어요.
      {url} 페이지에서 설치해 주세요.
    suspended: |
      {account} 계정의 설치가 일시 중단됐어요.
      {url} 페이지에서 해제해 주세요.
    behind: |
      {account} 계정에서 아직 수락하지 않았어요: {lacked}
      소유자가 {url} 페이지에서 요청을 수락해야 해요.
  webhook:
    name: 웹훅
    ok: GitHub가 {address} 주소로 이벤트를 보내요.
    none: |
      웹훅 주소가 없어서 답글을 주기적인 확인 때에만 읽어요.
      {url} 페이지에서 "Active"를 켜고, 서버 주소 뒤에 {path} 경로를 붙여 웹훅 URL로 설정해 주세요.
    elsewhere: |
      GitHub가 {wanted} 대신 {address} 주소로 이벤트를 보내요.
      {url} 페이지에서 웹훅 URL을 바꿔 주세요. 그 주소가 맞다면 PUBLIC_URL이나 WEBHOOK_PROXY_URL을 고쳐 주세요.
    unheard_relay: |
      서버가 듣고 있지 않은 중계 주소로 GitHub가 이벤트를 보내요.
      WEBHOOK_PROXY_URL={address} 설정을 추가해 주세요.
    no_secret: |
      GitHub에 웹훅 시크릿이 없어서 서버가 모든 이벤트를 거부해요.
      {url} 페이지에 WEBHOOK_SECRET 값을 입력해 주세요.
    delivered: 마지막 이벤트가 {time}에 도착했어요.
    no_delivery: |
      GitHub가 최근에 보낸 이벤트가 없어요.
      {url} 페이지에서 "Active"가 켜져 있는지 확인하고, 이슈에 댓글을 단 뒤 다시 실행해 주세요.
    refused: |
      서버가 마지막 이벤트를 {time}에 거부했어요: {status}
      WEBHOOK_SECRET이 {url} 페이지의 시크릿과 다른 것 같아요. 같은 값으로 맞춘 뒤 "Advanced"에서 이벤트를 다시 보내 주세요.
    undelivered: |
      {time}에 보낸 마지막 이벤트가 도착하지 않았어요: {status}
      서버를 시작하고, 프록시와 방화벽에서 GitHub의 접근을 허용해 주세요. 그런 뒤 {url}/advanced 페이지에서 이벤트를 다시 보내 주세요.
  repository:
    name: 저장소
    ok: "{url} 저장소에 앱이 설치되어 있어요."
    unnamed: 저장소도 점검하려면 "prd-bot doctor owner/name"을 실행해 주세요.
    not_installed: |
      {name} 저장소에 앱이 설치되어 있지 않거나 이름이 달라요.
      {url} 페이지에서 저장소를 추가해 주세요.
    foreign: |
      {name} 저장소에 앱이 설치되어 있지 않아요. 앱은 {appOwner} 소유이고, 비공개 앱은 그 계정에만 설치할 수 있어요.
      앱 설정의 "Advanced"에서 {owner} 계정으로 옮기거나 그 계정에 새로 등록한 뒤 {url} 페이지에서 설치해 주세요.
    archived: |
      보관 처리된 저장소예요.
      {url} 페이지에서 보관을 해제해 주세요.
    no_issues: |
      인터뷰는 이슈에서 하는데 이슈 기능이 꺼져 있어요.
      {url} 페이지의 "Features"에서 켜 주세요.
    no_pulls: |
      PR 기능이 꺼져 있어요.
      {url} 페이지의 "Features"에서 켜 주세요.
    rules: |
      룰셋 때문에 봇이 자기 브랜치에 쓰지 못할 수 있어요: {blocking}
      앱을 룰셋의 우회 목록에 넣거나 prd-bot/**/* 브랜치를 제외해 주세요. 룰셋은 {url} 페이지에 있어요.
  label:
    name: 라벨
    ok: '"{label}" 라벨이 있어요.'
    missing: |
      인터뷰를 시작하는 "{label}" 라벨이 없어요.
      {url} 페이지에서 만들어 주세요.
  settings:
    name: 설정
    ok: 피치는 {folder}/ 폴더에 보관해요. 피치 {pitches}개, 도메인 {domains}개가 있어요.
    inferred: 설정 파일이 없어서 피치는 {folder}/ 폴더에 보관해요. 피치 {pitches}개, 도메인 {domains}개가 있어요.
    empty: |
      커밋이 하나도 없어서 PR을 열 수 없어요.
      README 같은 파일을 하나 추가해 주세요.
    broken: |
      {cause}
      {branch} 브랜치에서 고쳐 주세요. 그때까지 인터뷰는 멈춰 있어요.
    elsewhere: |
      이 저장소는 피치를 다른 곳에 보관해요: {where}
      그 저장소에 앱을 설치하고 거기에서 인터뷰해 주세요.
    notice: "{notice}"
  redis:
    name: Redis
    ok: 쓰기가 돼요.
    unset: REDIS_URL이 없어요. 서버가 하나라면 필요 없어요.
    bad: |
      {cause}
      호스트, 포트, 비밀번호를 확인하고, TLS라면 rediss://를 써 주세요. 서버가 하나라면 Redis 없이도 돼요.
  model:
    name: 모델
    ok: "{id} 모델이 응답해요."
    unset: MODEL이 없어서 내장 규칙을 써요.
    bad: |
      {cause}
      설정은 docs/model.md에 있어요. 내장 규칙을 쓰려면 MODEL을 지워 주세요.
