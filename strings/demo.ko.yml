demo:
  usage: |
    사용법: prd-bot demo [옵션]

    이 컴퓨터에서 GitHub 에뮬레이터로 봇을 실행해요. 계정, 키, 네트워크가 필요 없어요.
    MODEL 변수가 있으면 그 언어 모델을 사용해요.

      --language <en|ko>  페이지와 예시 저장소의 언어 (기본값: en)
      --repo <폴더>       내 스펙 저장소의 사본을 사용해요. 원본 폴더는 바뀌지 않아요
      --play              예시 인터뷰를 터미널에서 재생하고 종료해요
      --port <번호>       페이지 포트 (기본값: 3030, 사용 중이면 비어 있는 포트)
  model: "언어 모델을 사용해요: {model}. 인터뷰 내용이 모델 서버로 전송돼요."
  ready: |
    데모가 실행 중이에요: {url}
    아무것도 저장되지 않아요. 종료하려면 Ctrl+C를 눌러 주세요.
  error:
    language: '지원하지 않는 언어예요: "{language}". --language에는 다음 중 하나를 지정해 주세요: {known}'
    port: '포트 번호가 아니에요: "{port}". --port에는 0부터 65535까지의 숫자를 지정해 주세요.'
    port_taken: "{port}번 포트는 이미 사용 중이에요. --port에 다른 번호를 지정하거나 옵션을 빼 주세요."
    no_packages: "데모용 패키지가 설치되어 있지 않아요. Docker 이미지와 npm의 --omit=optional 설치에는 들어 있지 않아요. 이 프로젝트를 클론한 폴더에서 다음을 실행해 주세요: npm ci --include=optional && npm run demo"
    no_folder: "폴더를 찾을 수 없어요: {folder}. --repo에는 스펙 저장소의 최상위 폴더를 지정해 주세요."
    too_many_files: "{folder} 폴더에 Markdown, YAML, 텍스트 파일이 {limit}개보다 많아요. .immutable-prd/와 피치 폴더만 다른 곳에 복사한 뒤 그 폴더를 --repo에 지정해 주세요."
    unreadable: "{folder} 폴더를 읽지 못했어요({cause}). 권한을 확인하거나 --repo 옵션을 빼 주세요."
  play:
    finished: 답변 {replies}번 만에 드래프트 PR이 열렸어요.
    unfinished: 이 저장소에서는 예시 답변만으로 PR까지 가지 못했어요. --play 없이 데모를 실행해 직접 답해 보세요.
  page:
    notice: GitHub 에뮬레이터에서 실행 중인 데모예요. 저장되지 않아요.
    home: 저장소로 돌아가기
    not_found: 데모에 없는 페이지예요.
    foreign: 데모는 자체 페이지의 요청에만 응답해요. 터미널에 표시된 주소로 접속해 주세요.
    too_long: 내용이 너무 길어요. 뒤로 가서 줄여 주세요.
    failed: 요청을 처리하지 못했어요({cause}). 뒤로 가서 다시 시도해 주세요.
  home:
    heading: 질문에 답하면 PRD가 완성돼요
    intro: 이슈를 열면 봇이 댓글로 인터뷰한 뒤 드래프트 PR을 열어요. 예시를 그대로 쓰면 단계마다 예시 답변을 보여 드려요. 만들고 싶은 기능을 직접 적어도 돼요.
    new_issue: 새 이슈
    title: 제목
    body: 설명
    open: 이슈 열기
    needs_title: 이슈 제목을 입력해 주세요.
    issues: 이슈
    files: 저장소의 파일
  thread:
    open: 열림
    bot: 봇
    no_body: _설명 없음_
    working: 봇이 답변을 준비하고 있어요…
    reply: 내 답변
    comment: 댓글 달기
    send_example: 이 예시 답변 보내기
  pull:
    name: "PR #{number}"
    draft: 드래프트
    diff: 변경된 파일
    rendered: 완성된 문서
