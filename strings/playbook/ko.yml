# 기능 종류와 상관없이 쓰는 내용. "사용자"는 작성자가 쓴 호칭으로 바뀐다.

# 표준 엣지 케이스 여섯 가지. `words`는 이미 적힌 케이스를 알아보는 말이다. 맞는 종류가 없을 때는 `applies` 중 하나가 첫 스토리에 맞아야 추천한다.
candidates:
  network:
    situation: 네트워크 연결 없음
    words: 네트워크, 오프라인, 인터넷, 연결이 끊, 연결 끊, 통신
    applies:
      - { on: [screen], by: person, if: "업로드하, 제출하, 제출을 누, 모바일 데이터" }
    handling:
      screen: 입력한 내용을 유지하고, 저장되지 않았다고 안내한 뒤 다시 보낼 수 있게 한다
      command: 연결하지 못한 호스트를 출력하고, 아무것도 바꾸지 않은 채 0이 아닌 코드로 종료한다
      library: 연결 끊김과 거절을 구분할 수 있는 오류를 낸다
      api: 응답을 받지 못한 호출자가 같은 요청을 다시 보내도 한 번만 반영한다
      unattended: 작업을 보관해 두었다가 연결이 돌아오면 한 번만 처리한다
  empty:
    situation: 보여 줄 데이터 없음
    words: 데이터 없, 데이터가 없, 빈 목록, 빈 데이터, 목록이 비, 항목이 없
    applies:
      - {
          on: [screen, command, api],
          if: "목록을 조회, 목록을 보여, 목록이 표시, 목록이 보, 목록을 반환, 내역이 표시, 기록이 표시, 랭킹, 모아 보",
        }
    handling:
      screen: 빈 영역 대신 아직 항목이 없다는 문구와 항목이 생기는 방법을 표시한다
      command: 표준 출력은 비워 두고 결과가 없다고 표준 오류로 알린 뒤 0으로 종료한다
      library: 오류 대신 빈 결과를 반환한다
      api: 오류가 아니라 성공 응답과 빈 목록을 돌려준다
      unattended: 아무것도 보내지 않고, 처리할 대상이 없었다는 실행 기록만 남긴다
  permission:
    situation: 권한 없음 또는 로그인 만료
    words: 권한, 세션, 로그인 만료, 로그인이 만료, 인증 만료, 로그아웃
    applies:
      - { on: [screen, api], by: person, if: "관리자가, 운영자가, 방장이, 팀장이, 소유자가, 어드민" }
    handling:
      screen: 주소로 바로 들어온 경우에도 아무것도 바꾸지 않고 어떤 권한이 필요한지 안내한다
      command: 읽거나 바꿀 권한이 없는 대상을 출력하고 0이 아닌 코드로 종료한다
      library: 필요한 권한을 밝히는 오류를 내고 아무것도 바꾸지 않는다
      api: 로그인하지 않은 호출에는 401, 권한이 없는 호출에는 403으로 응답하고 아무것도 바꾸지 않는다
      unattended: 실행하는 시점에 권한을 확인하고, 그사이 권한을 잃은 대상은 건너뛴다
  concurrency:
    situation: 동시에 들어온 변경
    words: 동시, 두 기기, 두 탭, 여러 기기
    applies:
      - { on: [screen, api], if: "선착순, 정원, 재고, 배정, 공동 편집" }
      - { on: [job] }
    handling:
      screen: 먼저 들어온 변경을 반영하고, 나중에 바꾼 사람에게는 최신 상태를 보여 준 뒤 다시 결정하게 한다
      command: 나중에 시작한 실행은 다른 실행이 진행 중이라고 알리고 아무것도 바꾸지 않은 채 멈춘다
      library: 먼저 온 호출을 반영하고 나중 호출에는 충돌 오류를 낸다
      api: 먼저 들어온 요청을 반영하고, 나중 요청에는 충돌 오류와 현재 상태를 돌려준다
      unattended: 실행이나 이벤트가 겹쳐도 같은 대상은 한 번만 처리한다
  external:
    situation: 외부 앱 미설치 또는 외부 서비스 장애
    words: 외부 앱, 외부 서비스, 미설치, 설치되지, 설치되어 있지
    applies:
      - { if: "외부 서비스, 외부 앱, 외부 API, 오픈 API, 공공 데이터, 서드파티" }
    handling:
      screen: 어느 서비스를 쓸 수 없는지 안내하고, 그 서비스가 필요 없는 기능은 그대로 동작한다
      command: 없는 프로그램이나 서비스의 이름을 출력하고, 무엇이든 바꾸기 전에 0이 아닌 코드로 종료한다
      library: 어느 서비스인지 밝히는 오류를 내고 일부 결과는 반환하지 않는다
      api: 어느 서비스의 문제인지 담은 일시 오류로 응답하고, 중간 결과는 저장하지 않는다
      unattended: 간격을 늘려 가며 재시도하고, 끝내 실패하면 운영자가 볼 수 있게 기록한다
  extreme:
    situation: 극단적인 입력(긴 글, 이모지, 오른쪽에서 왼쪽으로 쓰는 문자)
    words: 극단, 긴 글, 아주 긴, 이모지, 유니코드, 최대 길이
    applies:
      - { on: [screen, api], by: person, if: "이름을 입력, 제목을 입력, 내용을 입력, 이름 변경, 메모를, 소개글" }
    handling:
      screen: 이모지와 외국 문자는 입력한 그대로 두고, 글자 수 제한은 저장 전에 안내하며 말없이 자르지 않는다
      command: 이름과 경로에 든 공백, 따옴표, 한글을 받은 그대로 처리한다
      library: 어떤 문자든 그대로 전달하고, 한도를 넘는 값에는 인자 이름을 밝히는 오류를 낸다
      api: 어떤 문자든 그대로 저장하고, 제한을 넘는 값은 항목 이름과 제한을 담은 오류로 거부한다
      unattended: 어떤 문자든 그대로 전달하고, 너무 큰 항목 하나 때문에 나머지 처리를 멈추지 않는다

# 추천할 것이 없을 때 보여 줄 생각거리. 맞는 것 중 앞의 두 개를 보여 준다.
consider:
  problem:
    - { on: [command, library, api], text: "지금은 어떤 스크립트나 수작업으로 대신하나요?" }
    - { on: [screen, webhook, job, mail], unless: "현재, 지금은, 일일이", text: "지금은 어떤 방법으로 대신하나요?" }
    - { text: "얼마나 자주, 몇 명에게 생기나요?" }
    - { text: "그때마다 시간, 비용, 작업물 중 무엇을 잃나요?" }
  audience:
    - { on: [command], text: "터미널 앞의 사람인가요, 스크립트인가요?" }
    - { on: [library], text: "어떤 프로그램이 얼마나 자주 호출하나요?" }
    - { on: [api, webhook], text: "우리 앱이 쓰나요, 외부 연동사가 쓰나요?" }
    - { on: [job, mail], text: "설정하는 사람과 결과를 받는 사람은 누구인가요?" }
    - { on: [screen], text: "모두인가요, 특정 역할이나 요금제, 기기만인가요?" }
    - { text: "무엇을 하던 중에 필요해지나요?" }
    - { text: "아무 변화도 느끼면 안 되는 사람은 누구인가요?" }
  approach:
    - { text: "더 간단한 방법은 무엇이고, 왜 그것으로는 부족한가요?" }
    - { if: "옵션, 설정, 토글", text: "기본 동작을 바꾸지 않고 선택하게 하는 이유는 무엇인가요?" }
    - { text: "이 방법 때문에 더 어려워지거나 느려지는 것은 무엇인가요?" }
  happy:
    - { on: [command], text: "정확히 무엇을 입력하고, 무엇이 출력되나요?" }
    - { on: [library], text: "무엇을 넘기면 무엇이 반환되나요?" }
    - { on: [api], text: "무엇을 보내면 무엇이 돌아오나요?" }
    - { on: [webhook, job, mail], text: "어떤 사건이나 시각에 시작되고, 누가 무엇을 받나요?" }
    - { on: [screen], text: "어디에서 시작해 무엇을 고르나요?" }
    - { text: "끝난 뒤 QA가 확인할 수 있는 변화는 무엇인가요?" }
    - { text: "개수, 기간, 대상 중 지켜야 할 제한이 있나요?" }
  alternate:
    - { if: "삭제, 제거, 초기화, 덮어", text: "없애려는 것을 다른 곳에서 아직 쓰고 있다면요?" }
    - { if: "파일을, 파일이, 업로드", text: "파일이 없거나, 읽을 수 없거나, 형식이 다르면요?" }
    - { if: "최대, 최소, 한도, 크기, 가격, 금액, 주기", text: "어떤 값을 거부하고, 그때는 어떤 값이 유지되나요?" }
    - { on: [screen], if: "켜면, 끄면, 토글, 모드", text: "적용할 수 없는 화면이나 기기가 있나요?" }
    - { on: [command], text: "무엇을 출력하고 어떤 코드로 종료하나요?" }
    - { on: [library], text: "어떤 오류를 내고, 다른 오류와 구분할 수 있나요?" }
    - { on: [api], text: "어떤 상태 코드로 응답하고, 다시 보내도 되나요?" }
    - { by: system, text: "아무도 보고 있지 않을 때 실패하면 누가 어떻게 알게 되나요?" }
    - { by: system, text: "재시도하나요? 언제까지 하나요?" }
    - { on: [screen], by: person, text: "어떤 대상이나 상태, 사람에게는 할 수 없나요?" }
    - { on: [screen], by: person, text: "그때 무엇을 알리고, 사용자는 무엇을 할 수 있나요?" }
    - { text: "그대로 남아 있어야 하는 것은 무엇인가요?" }
  rule:
    - { if: "옵션, 설정, 토글", text: "한 번도 건드리지 않은 사람의 기본값은 무엇인가요?" }
    - { if: "목록, 내역, 리스트", text: "어떤 순서로, 최대 몇 개까지인가요?" }
    - { if: "삭제, 제거, 초기화, 덮어", text: "되돌릴 수 있나요? 언제까지인가요?" }
    - { on: [command], text: "기존 스크립트를 위해 그대로여야 하는 것은 무엇인가요?" }
    - { on: [library], text: "지금 라이브러리를 쓰는 코드를 위해 그대로여야 하는 것은 무엇인가요?" }
    - { on: [api, webhook], text: "기존 호출자를 위해 그대로여야 하는 것은 무엇인가요?" }
    - { by: system, text: "얼마나 늦어도 되고, 두 번 일어나도 되나요?" }
    - { on: [screen], by: person, text: "다시 접속해도 결과가 남고, 다른 사람에게도 보이나요?" }
    - { text: "누가 할 수 있고, 누가 하면 안 되나요?" }
    - { text: "절대 바뀌면 안 되는 것은 무엇인가요?" }
  edge:
    - { if: "파일을, 파일이, 업로드", text: "파일이 아주 크거나, 비었거나, 이미 있다면요?" }
    - { if: "마감, 기한, 만료, 매일", text: "자정이나 마감 시각에 걸치면요?" }
    - { if: "모임, 그룹, 팀, 멤버", text: "그사이 누가 나가거나 두 사람이 동시에 하면요?" }
    - { if: "목록, 내역, 리스트", text: "대상이 하나도 없거나 수천 개라면요?" }
    - { on: [command], text: "스크립트에서 실행하거나 도중에 끊으면요?" }
    - { on: [library], text: "같은 값으로 두 번 호출하면요?" }
    - { on: [api, webhook], text: "같은 요청이 두 번 들어오면요?" }
    - { on: [screen], by: person, text: "두 번 연달아 하거나 도중에 그만두면요?" }
    - { by: system, text: "실행되는 시점에 상황이 이미 바뀌었다면요?" }
    - { text: "이 기능이 생기기 전의 데이터는 어떻게 되나요?" }
  handling:
    - { on: [command], text: "무엇을 출력하고 어떤 코드로 종료하나요?" }
    - { on: [library], text: "어떤 오류를 어떤 메시지로 내나요?" }
    - { on: [api], text: "어떤 상태 코드와 메시지로 응답하나요?" }
    - { by: system, text: "누가 어떻게 알게 되나요?" }
    - { on: [screen], by: person, text: "사용자에게 무엇을 알리고, 그다음에 무엇을 할 수 있나요?" }
    - { text: "무엇을 남기고 무엇을 되돌리나요?" }
  no-go:
    - { text: "출시 다음 주에 들어올 만한 요청은 무엇인가요?" }
    - { on: [command], text: "다른 명령에도 넣나요?" }
    - { on: [api, webhook], text: "다른 엔드포인트와 이전 버전에도 넣나요?" }
    - { text: "기존 데이터에도 적용하나요, 앞으로만 적용하나요?" }

fields:
  - field: 이메일 주소
    words: 이메일, 메일 주소
    entry: 직접 입력
    accepted: 아이디와 도메인을 갖춘 주소 1개, 254자 이하
    situation: 이메일 주소 형식이 잘못됨
    invalid: 입력한 내용을 유지하고 입력란 옆에 올바른 형식을 안내한다
  - field: 비밀번호
    words: 비밀번호, 암호
    entry: 직접 입력 또는 붙여넣기, 기본은 가림 처리
    accepted: 문자 종류와 관계없이 8자 이상 64자 이하
    situation: 비밀번호가 틀리거나 길이가 맞지 않음
    invalid: 입력란을 비우고 비밀번호를 다시 입력하도록 안내한다
  - field: 전화번호
    words: 전화번호, 휴대폰 번호, 연락처
    entry: 숫자 키패드로 입력
    accepted: 숫자 9자리 이상 11자리 이하, 공백과 하이픈은 무시
    situation: 전화번호 형식이 잘못됨
    invalid: 입력한 내용을 유지하고 입력란 옆에 예시 번호를 표시한다
  - field: 코드
    words: 코드, 인증번호, 쿠폰 번호
    entry: 직접 입력 또는 붙여넣기
    accepted: 발급된 뒤 만료되지 않은 코드, 대소문자와 앞뒤 공백은 무시
    situation: 코드가 틀리거나 만료됨
    invalid: 적용하지 않고 입력한 내용을 유지한 채 쓸 수 없는 코드라고 안내한다
  - field: 카드 번호
    words: 카드 번호, 카드 정보
    entry: 숫자 키패드로 입력
    accepted: 검증 숫자가 맞는 13자리 이상 19자리 이하 숫자
    situation: 카드 번호가 잘못됨
    invalid: 결제하지 않고 입력란 옆에 번호를 다시 확인하도록 안내한다
  - field: 금액
    words: 금액, 가격, 예산
    entry: 숫자 키패드로 입력
    accepted: 1원 이상의 정수
    situation: 금액이 비어 있거나 숫자가 아님
    invalid: 저장하지 않고 입력란 옆에 허용 범위를 표시한다
  - field: 수량
    words: 수량
    entry: 직접 입력 또는 증감 버튼
    accepted: 1 이상 99 이하의 정수
    situation: 수량이 잘못됨
    invalid: 이전 수량을 유지하고 허용 범위를 표시한다
  - field: 날짜
    words: 날짜, 생년월일, 생일
    entry: 달력에서 선택 또는 직접 입력
    accepted: 달력에 실제로 있는 날짜
    situation: 날짜가 잘못됨
    invalid: 저장하지 않고 입력란 옆에 올바른 형식을 안내한다
  - field: 이름
    words: 이름, 닉네임, 제목, 별칭
    entry: 직접 입력
    accepted: 1자 이상 100자 이하, 앞뒤 공백은 제거
    situation: 이름이 비어 있거나 100자를 넘음
    invalid: 입력한 내용을 유지하고 입력란 옆에 허용 길이를 표시한다
  - field: 검색어
    words: 검색어, 키워드
    entry: 직접 입력 또는 붙여넣기
    accepted: 1자 이상 100자 이하
    situation: 검색어가 비어 있거나 100자를 넘음
    invalid: 검색하지 않고 허용 길이를 안내한다
  - field: 내용
    words: 메시지, 댓글, 메모, 리뷰, 후기, 사유, 설명
    entry: 직접 입력 또는 붙여넣기
    accepted: 1자 이상 500자 이하
    situation: 입력한 내용이 비어 있거나 500자를 넘음
    invalid: 입력한 내용을 유지하고 입력란 옆에 허용 길이를 표시한다
  - field: 링크
    words: 링크, url, 웹 주소
    entry: 직접 입력 또는 붙여넣기
    accepted: http 또는 https 주소 1개, 2,000자 이하
    situation: 링크 형식이 잘못됨
    invalid: 입력한 내용을 유지하고 입력란 옆에 예시 링크를 표시한다
# 어느 제품에서나 같은 대상을 가리키는 말만 둔다. 삭제와 보관처럼 비슷하기만 한 말은 오탐이 된다.
synonyms:
  - 장바구니, 카트, 바구니, 쇼핑백
  - 로그인, 로그온, 사인인
  - 비밀번호, 패스워드
  - 쿠폰, 할인권, 바우처
  - 찜 목록, 위시리스트, 관심 상품
  - 판매자, 셀러, 입점사
  - 사용자, 이용자, 유저
  - 배송지, 수령지, 배달 주소
  - 배송비, 배송료, 택배비
  - 적립금, 마일리지
  - 리뷰, 후기, 상품평
  - 댓글, 코멘트, 덧글
  - 닉네임, 별명
  - 인증번호, 인증 코드, 확인 코드
  - 휴대폰, 핸드폰, 휴대전화
  - 프로필 사진, 프로필 이미지, 아바타
  - 품절, 매진
  - 고객센터, 고객지원센터, 헬프센터
  - 다운로드, 내려받기
# 한국어 제목에서 영문 파일 이름을 만들 때 쓴다. 빈 값은 이름에서 뺀다.
glossary:
  {
    결제: payment,
    코드: code,
    적용: apply,
    시간대: slot,
    지정: choice,
    선택: choice,
    수업: class,
    대기: waitlist,
    명단: list,

    간편: quick,
    카드: card,
    저장된: saved,
    저장: save,
    환불: refund,
    부분: partial,
    취소: cancel,
    주문: order,
    재주문: reorder,
    장바구니: cart,
    쿠폰: coupon,
    할인: discount,
    포인트: points,
    적립: earn,
    적립금: credit,
    배송: delivery,
    배송지: address,
    배송비: shipping-fee,
    주소: address,
    조회: lookup,
    추적: tracking,
    반품: return,
    교환: exchange,
    상품: product,
    재고: stock,
    재입고: restock,
    품절: sold-out,
    가격: price,
    선물: gift,
    영수증: receipt,
    내역: history,
    이력: history,
    로그인: sign-in,
    로그아웃: sign-out,
    회원가입: sign-up,
    가입: sign-up,
    회원: member,
    비회원: guest,
    탈퇴: withdrawal,
    계정: account,
    비밀번호: password,
    재설정: reset,
    인증: verification,
    소셜: social,
    프로필: profile,
    사진: photo,
    이미지: image,
    이메일: email,
    문자: sms,
    푸시: push,
    알림: notification,
    공지: notice,
    공지사항: notice,
    설정: settings,
    검색: search,
    검색어: search-terms,
    최근: recent,
    필터: filter,
    정렬: sort,
    목록: list,
    추천: recommendation,
    찜: wishlist,
    즐겨찾기: favourites,
    리뷰: review,
    후기: review,
    댓글: comment,
    신고: report,
    차단: block,
    문의: inquiry,
    채팅: chat,
    메시지: message,
    파일: file,
    첨부: attachment,
    업로드: upload,
    다운로드: download,
    내보내기: export,
    가져오기: import,
    공유: share,
    초대: invite,
    권한: permission,
    링크: link,
    삭제: delete,
    복구: restore,
    휴지통: trash,
    예약: booking,
    일정: schedule,
    구독: subscription,
    해지: cancel,
    정기: recurring,
    요금제: plan,
    자동: auto,
    일괄: bulk,
    변경: change,
    수정: edit,
    등록: register,
    신청: request,
    승인: approval,
    관리: management,
    보관: hold,
    유지: hold,
    시간: time,
    기간: period,
    제한: limit,
    만료: expiry,
    연장: extension,
    충전: top-up,
    지갑: wallet,
    송금: transfer,
    정산: settlement,
    통계: statistics,
    보고서: report,
    대시보드: dashboard,
    다크: dark,
    모드: mode,
    언어: language,
    수단: method,
    팀: team,
    친구: friend,
    문서: document,
    게시글: post,
    임시: draft,
    기능: "",
    추가: "",
    개선: "",
    지원: "",
  }
